import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Picture } from './picture.js';

export { Picture };

/** Takes a real screenshot of an element. `saveAs` also writes it to a file, to look at. */
export async function screenshot(element, saveAs) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const clip = { x: x + scrollX, y: y + scrollY, width, height };
  const base64 = await executeServerCommand('screenshot', { clip, saveAs });
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  return new Picture(context.getImageData(0, 0, bitmap.width, bitmap.height));
}

export function expectColor(actual, expected, levels = 3) {
  const near = expected.every((value, channel) => Math.abs(actual[channel] - value) <= levels);
  expect(near, `expected colour [${expected}] ±${levels}, got [${actual}]`).to.equal(true);
}
