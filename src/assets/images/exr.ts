import type { Image } from '../../render/material.ts';
import type { Loader } from '../loader.ts';
import { withPlainHeader } from './exr-header.ts';
import { inHdrRange } from './hdr-range.ts';
import { checkHdrSize } from './image-size.ts';

/** Beyond what any of the format's codecs reaches, even on one flat colour. */
const MOST_PIXELS_IN_A_BYTE = 20_000;

/** The samples as they are stored, one or four to a pixel, bottom row first. */
export async function readExr(
  bytes: Uint8Array,
  url: string,
): Promise<{ width: number; height: number; samples: ArrayLike<number> }> {
  const { width, height, file } = withPlainHeader(bytes);
  checkHdrSize(width, height, url);
  if (width * height > bytes.length * MOST_PIXELS_IN_A_BYTE)
    throw new Error('its pixels end early');
  const { decodeExr } = await import('./exr-decoder.ts');
  return { width, height, samples: await decodeExr(file) };
}

export const load: Loader<Image> = async (bytes, { url }) => {
  const { width, height, samples } = await readExr(bytes, url);
  const isGrey = samples.length === width * height;
  const rowLength = width * 4;
  const pixels = new Float32Array(height * rowLength);
  for (let y = 0; y < height; y++) {
    const from = (height - 1 - y) * rowLength;
    for (let i = 0; i < rowLength; i++) {
      const sample = !isGrey ? samples[from + i] : i % 4 === 3 ? 1 : samples[(from + i) >> 2];
      pixels[y * rowLength + i] = inHdrRange(sample);
    }
  }
  return { kind: 'hdr', label: url, width, height, pixels };
};
