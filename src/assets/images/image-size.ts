import { AssetError } from '../loader.ts';

const MAX_SIDE = 16384;

export function checkImageSize(width: number, height: number, url: string): void {
  if (!(width >= 1 && height >= 1)) throw new AssetError('corrupt-image', url, 'it has no pixels.');
  if (width > MAX_SIDE || height > MAX_SIDE) {
    const cause = `it is ${width}×${height} pixels, and the limit is ${MAX_SIDE} a side.`;
    throw new AssetError('too-large', url, cause);
  }
}

/** Pixels of four floats take four times the room, so their limit is on the area too. */
export function checkHdrSize(width: number, height: number, url: string): void {
  checkImageSize(width, height, url);
  if (width * height > (MAX_SIDE / 2) ** 2) {
    const cause = `it is ${width}×${height} pixels, and the limit for HDR is 67 million in all.`;
    throw new AssetError('too-large', url, cause);
  }
}
