export const VIEWPORT = { width: 320, height: 180 };
export const COUNT = 100_000;
export const CAMERA = { position: [0, 3, 12], fov: 60 };
/** A fountain. The cone is a half angle, in degrees. */
export const FOUNTAIN = { lifetime: 2, speed: [7, 10], cone: 25, gravity: -9.81, size: 0.03 };

/** Frames drawn with next to no particles, so that both engines' code is optimised as in a long game. */
const REHEARSALS = 1000;

/**
 * Frames with and without the fountain take turns in one page, so that the machine's load cancels
 * out. They come in pairs, since the frame that follows a heavy one finds cold caches.
 */
export const showsFountain = (frame) => (frame & 2) === 0;

/** Calls `draw` for each rehearsal, and lets the GPU catch up now and then. */
export async function rehearse(draw) {
  for (let frame = 0; frame < REHEARSALS; frame++) {
    draw(frame);
    if (frame % 25 === 0) await new Promise(requestAnimationFrame);
  }
}
