import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Picture } from './picture.js';

export { Picture };

/**
 * Takes a real screenshot of an element, which unlike the kit's picture has HTML and shows what is
 * presented. `saveAs` also writes it to a file, to look at.
 */
export async function screenshot(element, saveAs) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const clip = { x: x + scrollX, y: y + scrollY, width, height };
  const base64 = await executeServerCommand('screenshot', { clip, saveAs });
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return Picture.of(await createImageBitmap(new Blob([bytes])));
}

export function expectColor(actual, expected, levels = 3) {
  const near = expected.every((value, channel) => Math.abs(actual[channel] - value) <= levels);
  expect(near, `expected colour [${expected}] ±${levels}, got [${actual}]`).to.equal(true);
}
