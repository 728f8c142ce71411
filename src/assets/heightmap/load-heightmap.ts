import { checkHdrSize } from '../images/image-size.ts';
import { AssetError, type Loader } from '../loader.ts';
import { asAssetError, signatureOf, standInCause } from '../signature.ts';
import { type Heightmap, heightmapOf } from './heightmap.ts';

async function fromExr(bytes: Uint8Array, url: string): Promise<Heightmap> {
  const { readExr } = await import('../images/exr.ts');
  const { width, height, samples } = await readExr(bytes, url);
  const channels = samples.length / (width * height);
  return heightmapOf(width, height, (x, y) => samples[((height - 1 - y) * width + x) * channels]);
}

// A browser would round a PNG to 8 bits.
async function fromPng(bytes: Uint8Array, url: string): Promise<Heightmap> {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkHdrSize(header.getUint32(16), header.getUint32(20), url);
  const { decodePng } = await import('./png-decoder.ts');
  const { width, height, samples } = await decodePng(bytes.slice());
  return heightmapOf(width, height, (x, y) => samples[y * width + x]);
}

const formats = [
  ['OpenEXR', /^v\/1/, fromExr],
  ['PNG', /^\x89PNG/, fromPng],
] as const;

/** Takes the heights from an image's red channel, or its only one. */
export const loadHeightmap: Loader<Heightmap> = async (bytes, { url }) => {
  const signature = signatureOf(bytes);
  const format = formats.find(([, pattern]) => pattern.test(signature));
  if (!format) {
    const cause = standInCause(signature) ?? 'a heightmap has to be an OpenEXR or PNG file.';
    throw new AssetError('unsupported-format', url, cause);
  }
  const [name, , load] = format;
  try {
    return await load(bytes, url);
  } catch (error) {
    const cause = `the ${name} heightmap cannot be decoded, and may be corrupt or cut short`;
    throw asAssetError(error, 'corrupt-image', url, cause);
  }
};
