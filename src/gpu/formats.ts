import type { CompressedFormat, TextureFormat, TextureOptions } from './resources.ts';

const compressedName = /^(bc7|astc|etc2)/;

export function isCompressed(format: TextureFormat): boolean {
  return compressedName.test(format);
}

/** Compressed formats, each with its sRGB twin. */
export function withSrgb(
  formats: Exclude<CompressedFormat, `${string}-srgb`>[],
): Set<TextureFormat> {
  return new Set(formats.flatMap((format): TextureFormat[] => [format, `${format}-srgb`]));
}

export function isDepth(format: TextureFormat): boolean {
  return format.startsWith('depth');
}

export function hasStencil(format: TextureFormat): boolean {
  return format === 'depth24plus-stencil8';
}

const texelBytes: Partial<Record<TextureFormat, number>> = {
  r8unorm: 1,
  depth16unorm: 2,
  rgba16float: 8,
  rgba32float: 16,
  rgba32uint: 16,
};

/** The bytes of a tightly packed image. Every compressed format has 4×4 blocks of 16 bytes. */
export function imageBytes(format: TextureFormat, width: number, height: number): number {
  return isCompressed(format)
    ? Math.ceil(width / 4) * Math.ceil(height / 4) * 16
    : width * height * (texelBytes[format] ?? 4);
}

export function levelSize(size: number, level: number): number {
  return Math.max(1, size >> level);
}

export function layerCount({ dimension, layers = 1 }: TextureOptions): number {
  return dimension === 'cube' ? 6 : layers;
}

export function textureBytes(options: TextureOptions): number {
  const { format, width, height, mipLevels = 1, samples = 1 } = options;
  let bytes = 0;
  for (let level = 0; level < mipLevels; level++) {
    bytes += imageBytes(format, levelSize(width, level), levelSize(height, level));
  }
  return bytes * layerCount(options) * samples;
}
