import type { Image } from '../../render/material.ts';
import { AssetError, type LoadContext, type Loader } from '../loader.ts';
import { asAssetError, signatureOf, standInCause } from '../signature.ts';
import { checkImageSize } from './image-size.ts';

async function loadBitmap(bytes: Uint8Array<ArrayBuffer>, { url }: LoadContext): Promise<Image> {
  const bitmap = await createImageBitmap(new Blob([bytes]), {
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
  });
  const { width, height } = bitmap;
  checkImageSize(width, height, url);
  return { kind: 'bitmap', label: url, width, height, bitmap };
}

// A few kilobytes of PNG can unpack to gigabytes, so its size is checked first.
const loadPng: Loader<Image> = (bytes, context) => {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkImageSize(header.getUint32(16), header.getUint32(20), context.url);
  return loadBitmap(bytes, context);
};

function lazily(importLoader: () => Promise<{ load: Loader<Image> }>): Loader<Image> {
  return async (bytes, context) => (await importLoader()).load(bytes, context);
}

const formats: readonly (readonly [string, RegExp, Loader<Image>])[] = [
  ['PNG', /^\x89PNG/, loadPng],
  ['JPEG', /^\xff\xd8\xff/, loadBitmap],
  ['WebP', /^RIFF.{4}WEBP/s, loadBitmap],
  ['AVIF', /^.{4}ftyp.{0,40}avi[fs]/s, loadBitmap],
  ['GIF', /^GIF8/, loadBitmap],
  ['BMP', /^BM/, loadBitmap],
  ['KTX2', /^\xabKTX 20/, lazily(() => import('./ktx2.ts'))],
  ['Radiance HDR', /^#\?/, lazily(() => import('./radiance.ts'))],
  ['OpenEXR', /^v\/1/, lazily(() => import('./exr.ts'))],
  ['SVG', /^\W*<(\?xml|!--|(!DOCTYPE )?svg)/, lazily(() => import('./svg.ts'))],
];

/** Decodes an image by its content, whatever its name or media type say. */
export const loadImage: Loader<Image> = async (bytes, context) => {
  const signature = signatureOf(bytes);
  const format = formats.find(([, pattern]) => pattern.test(signature));
  if (!format) {
    const names = formats.map(([name]) => name).join(', ');
    const cause = standInCause(signature) ?? `it is not an image in one of ${names}.`;
    throw new AssetError('unsupported-format', context.url, cause);
  }
  const [name, , load] = format;
  try {
    return await load(bytes, context);
  } catch (error) {
    const cause = `the ${name} image cannot be decoded, and may be corrupt or cut short`;
    throw asAssetError(error, 'corrupt-image', context.url, cause);
  }
};
