// Writes small Radiance and OpenEXR files.
import { bytesOf, concat, encode } from '../../support/gltf.js';

export function radiance(size, pixelBytes) {
  return concat(encode(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n${size}\n`), pixelBytes);
}

const words = (...values) => bytesOf(Int32Array.from(values));
const attribute = (name, type, value) =>
  concat(encode(`${name}\0${type}\0`), words(value.length), value);

/** Uncompressed floats. `channels` has each one's rows from the top, in alphabetical order. */
export function exr(channels, { bottomUp = false, window } = {}) {
  const planes = Object.values(channels);
  const [height, width] = [planes[0].length, planes[0][0].length];
  const list = Object.keys(channels).map((name) => concat(encode(`${name}\0`), words(2, 0, 1, 1)));
  const header = concat(
    words(20000630, 2),
    attribute('channels', 'chlist', concat(...list, [0])),
    attribute('compression', 'compression', [0]),
    attribute('dataWindow', 'box2i', words(0, 0, ...(window ?? [width - 1, height - 1]))),
    attribute('lineOrder', 'lineOrder', [Number(bottomUp)]),
    attribute('studio', 'unheardOf', [1, 2, 3]),
    [0],
  );
  const blocks = planes[0].map((_, y) => {
    const samples = bytesOf(Float32Array.from(planes.flatMap((rows) => rows[y])));
    return concat(words(y, samples.length), samples);
  });
  const stored = bottomUp ? blocks.toReversed() : blocks;
  const offsets = blocks.map((block) =>
    words(header.length + height * 8 + stored.indexOf(block) * block.length, 0),
  );
  return concat(header, ...offsets, ...stored);
}
