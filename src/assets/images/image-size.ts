import { AssetError } from '../loader.ts';

const MAX_SIDE = 16384;

export function checkImageSize(width: number, height: number, url: string): void {
  if (!(width >= 1 && height >= 1)) throw new AssetError('corrupt-image', url, 'it has no pixels.');
  if (width > MAX_SIDE || height > MAX_SIDE) {
    const cause = `it is ${width}×${height} pixels, and the limit is ${MAX_SIDE} a side.`;
    throw new AssetError('too-large', url, cause);
  }
}
