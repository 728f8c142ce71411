import type { Image } from '../../render/material.ts';
import type { Loader } from '../loader.ts';
import { checkImageSize } from './image-size.ts';

/** Transcodes the first layer and face of a Basis Universal texture. */
export const load: Loader<Image> = async (bytes, { url, compressedFormats }) => {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height, levelCount] = [20, 24, 40].map((at) => header.getUint32(at, true));
  checkImageSize(width, height, url);
  if (2 ** (levelCount - 1) > Math.max(width, height))
    throw new Error('it has too many mip levels');
  // A compressed texture must be a whole number of blocks.
  const formats = width % 4 || height % 4 ? [] : [...compressedFormats];
  const { transcodeBasis } = await import('../decoders/basis.ts');
  const { format, levels } = await transcodeBasis({ bytes: bytes.slice(), formats });
  return { kind: 'levels', label: url, width, height, format, levels };
};
