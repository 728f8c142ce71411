import type { Image } from '../../render/material.ts';
import type { Loader } from '../loader.ts';
import { inHdrRange } from './hdr-range.ts';
import { checkHdrSize } from './image-size.ts';

const CUT_SHORT = 'its pixels end early';

/** Reads one row of RGBE pixels from `at`, and returns where the next begins. */
function readRow(bytes: Uint8Array, at: number, row: Uint8Array): number {
  const width = row.length / 4;
  const hasRuns = bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2] < 128;
  if (!hasRuns || width < 8) {
    row.set(bytes.subarray(at, at + row.length));
    return at + row.length;
  }
  at += 4;
  for (let channel = 0; channel < 4; channel++) {
    for (let x = 0; x < width;) {
      if (at >= bytes.length) throw new Error(CUT_SHORT);
      const code = bytes[at++];
      const isRun = code > 128;
      const end = x + (isRun ? code - 128 : code);
      if (end === x || end > width) throw new Error('a run of pixels does not fit its row');
      for (; x < end; x++) row[x * 4 + channel] = bytes[isRun ? at : at++];
      if (isRun) at++;
    }
  }
  return at;
}

export const load: Loader<Image> = async (bytes, { url }) => {
  const head = String.fromCharCode(...bytes.subarray(0, 16384));
  const size = /\n([-+])Y +(\d+) +\+X +(\d+)\r?\n/.exec(head);
  if (!size) throw new Error('its header gives no size in rows');
  if (head.slice(0, size.index).includes('_xyze')) throw new Error('its colours are XYZ, not RGB');
  const [height, width] = [Number(size[2]), Number(size[3])];
  checkHdrSize(width, height, url);
  // At best, eight bytes hold 127 pixels.
  if (width * height > bytes.length * 16) throw new Error(CUT_SHORT);

  const scales = Float64Array.from({ length: 256 }, (_, e) => (e ? 2 ** (e - 128) / 255 : 0));
  const pixels = new Float32Array(width * height * 4);
  const row = new Uint8Array(width * 4);
  let at = size.index + size[0].length;
  for (let y = 0; y < height; y++) {
    at = readRow(bytes, at, row);
    if (at > bytes.length) throw new Error(CUT_SHORT);
    const start = (size[1] === '-' ? y : height - 1 - y) * row.length;
    for (let i = 0; i < row.length; i += 4) {
      for (let k = i; k < i + 3; k++) pixels[start + k] = inHdrRange(row[k] * scales[row[i + 3]]);
      pixels[start + i + 3] = 1;
    }
  }
  return { kind: 'hdr', label: url, width, height, pixels };
};
