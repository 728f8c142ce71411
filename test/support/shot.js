import { screenshot } from './pixels.js';

/** 3 m from the origin. */
export const CAMERA = '<game-camera position="0 0 3"></game-camera>';
/** Sees 16 m by 9 m in a picture of the usual size. */
export const FLAT =
  '<game-camera position="0 0 10" projection="orthographic" view-height="9"></game-camera>';
/** For a scene that only its lights light. */
export const DARK = 'background="black" ambient="black"';

/** A picture of a manual world, once all that its latest changes need has loaded. */
export async function shot(world) {
  world.step(0);
  await world.settled();
  world.step(0);
  await world.settled();
  return screenshot(world);
}

export const middle = async (world) => (await shot(world)).at(0.5, 0.5);

/** Sets attributes, and removes those that are `null`. */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

export const isLit = (r, g, b) => r + g + b > 30;
