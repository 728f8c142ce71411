import { decode } from 'fast-png';
import { offload } from '../decoders/offload.ts';

/** Gives the first channel from 0 to 1, top row first. */
export const decodePng = offload('PNG', import.meta.url, (file: Uint8Array) => {
  const { width, height, data, depth, channels, palette } = decode(file);
  const largest = 2 ** depth - 1;
  const packedRow = Math.ceil((width * depth) / 8);
  const samples = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const bit = x * depth;
      const value =
        depth < 8
          ? (data[y * packedRow + (bit >> 3)] >> (8 - depth - (bit & 7))) & largest
          : data[(y * width + x) * channels];
      // A colour image may carry a palette too, as a mere suggestion.
      samples[y * width + x] =
        palette && channels === 1 ? palette[value][0] / 255 : value / largest;
    }
  }
  return { width, height, samples };
});
