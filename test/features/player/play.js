// Plays a scene with real keys.
import { sendKeys } from '@web/test-runner-commands';
import { FLOOR, stage } from '../physics/scenery.js';

/** The height of the default capsule's centre when it stands at y = 0. */
export const STANDING = 0.92;

export const player = (attributes = 'position="0 1 0"', inside = '') =>
  `<game-player id="hero" ${attributes}>${inside}</game-player>`;

/** As `stage`, with a floor, the world active and the player at rest. */
export async function play(html, sceneAttributes, floor = FLOOR) {
  const parts = await stage(floor + html, sceneAttributes);
  parts.world.focus();
  parts.world.step(15);
  return parts;
}

/** What `act` gives while the keys are down. */
export async function holding(keys, act) {
  for (const down of keys) await sendKeys({ down });
  try {
    return await act();
  } finally {
    for (const up of keys) await sendKeys({ up });
  }
}

export const thirdPerson = (attributes = '', inside = '') =>
  player(`mode="third-person" ${attributes} position="0 ${STANDING} 0"`, inside);

export const tap = (press) => sendKeys({ press });

/** The `detail` of each such event from now on. */
export function listen(element, type) {
  const details = [];
  element.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}
