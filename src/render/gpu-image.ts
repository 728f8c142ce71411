import type { Device } from '../gpu/device.ts';
import { levelSize } from '../gpu/formats.ts';
import type { Texture, TextureFormat } from '../gpu/resources.ts';
import { mipCount, type Warn } from './gpu-helpers.ts';
import type { Image } from './material.ts';

const float = new Float32Array(1);
const floatBits = new Uint32Array(float.buffer);

/** The bits of a half float. Light is never negative, and what is too bright is capped. */
function toHalf(value: number): number {
  // Scaling moves the exponent into a half's range, for subnormals too.
  float[0] = (value > 0 ? Math.min(value, 65504) : 0) * 2 ** -112;
  return (floatBits[0] + 0x1000) >> 13;
}

/** Keeps every 2ⁿth pixel of every 2ⁿth row. */
function thin<T extends Uint8Array | Uint16Array>(
  pixels: T,
  width: number,
  height: number,
  n: number,
): T {
  if (n === 0) return pixels;
  const columns = levelSize(width, n);
  return pixels.slice(0, columns * levelSize(height, n) * 4).map((_, i) => {
    const pixel = i >> 2;
    return pixels[((Math.floor(pixel / columns) * width + (pixel % columns)) << n) * 4 + (i & 3)];
  }) as T;
}

function shrink(bitmap: ImageBitmap, width: number, height: number): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(bitmap, 0, 0, width, height);
  return canvas.transferToImageBitmap();
}

/** Uploads an image with mipmaps, halved until it fits the device. `srgb` is for colours. */
export function uploadImage(device: Device, image: Image, srgb: boolean, warn: Warn): Texture {
  const { label } = image;
  const limit = device.capabilities.maxTextureSize;
  let halvings = 0;
  while (Math.max(image.width, image.height) >> halvings > limit) halvings++;
  const width = levelSize(image.width, halvings);
  const height = levelSize(image.height, halvings);
  if (halvings > 0) {
    const sizes = `${image.width}×${image.height}, above this device's limit of ${limit}`;
    warn('texture-too-large', `The image ${label} is ${sizes}. It is used at ${width}×${height}.`);
  }
  const linear = image.kind === 'levels' ? image.format : 'rgba8unorm';
  const encoded = (srgb && !image.linear ? `${linear}-srgb` : linear) as TextureFormat;
  const format = image.kind === 'hdr' ? 'rgba16float' : encoded;
  const create = (mipLevels: number): Texture =>
    device.createTexture({ label, format, width, height, mipLevels });
  const whole = { x: 0, y: 0, width, height };

  if (image.kind === 'levels' && (linear !== 'rgba8unorm' || image.levels.length > halvings + 1)) {
    const levels = image.levels.slice(halvings);
    const wholeBlocks = linear === 'rgba8unorm' || (width | height) % 4 === 0;
    const supported = linear === 'rgba8unorm' || device.capabilities.compressedFormats.has(linear);
    if (!levels.length || !wholeBlocks || !supported) {
      warn('texture-unsupported', `This device cannot use the compressed image ${label}.`);
      return whiteTexture(device);
    }
    const texture = create(levels.length);
    levels.forEach((data, level) => {
      texture.write(
        { ...whole, level, width: levelSize(width, level), height: levelSize(height, level) },
        data,
      );
    });
    return texture;
  }

  // Mipmaps are drawn, and not every device can draw to half floats.
  const drawable = image.kind !== 'hdr' || device.capabilities.hdrFormat === format;
  const texture = create(drawable ? mipCount(width, height) : 1);
  if (image.kind === 'bitmap') {
    texture.writeImage(halvings ? shrink(image.bitmap, width, height) : image.bitmap);
  } else {
    const pixels = image.kind === 'hdr' ? halfFloats(image.pixels) : image.levels[0];
    texture.write(whole, thin(pixels, image.width, image.height, halvings));
  }
  if (drawable) texture.generateMipmaps();
  return texture;
}

function halfFloats(values: Float32Array): Uint16Array {
  const halves = new Uint16Array(values.length);
  for (let i = 0; i < values.length; i++) halves[i] = toHalf(values[i]);
  return halves;
}

export function whiteTexture(device: Device): Texture {
  const size = { width: 1, height: 1 };
  const texture = device.createTexture({ label: 'white', format: 'rgba8unorm', ...size });
  texture.write({ x: 0, y: 0, ...size }, new Uint8Array(4).fill(255));
  return texture;
}
