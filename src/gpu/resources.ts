export type BufferUsage = 'vertex' | 'index' | 'uniform';

export type NumberArray =
  Float32Array | Uint32Array | Int32Array | Uint16Array | Int16Array | Uint8Array | Int8Array;

export interface GpuBuffer {
  readonly byteLength: number;
  /** Copies `count` elements of `data`, from `start`. Offset and length are multiples of 4 bytes. */
  write(byteOffset: number, data: NumberArray, start?: number, count?: number): void;
  destroy(): void;
}

type Linear<Name extends string> = Name | `${Name}-srgb`;

export type CompressedFormat = Linear<'bc7-rgba-unorm' | 'astc-4x4-unorm' | 'etc2-rgba8unorm'>;

/** `bgra8unorm` is what some surfaces have: draw to it, but write no bytes to it. */
export type TextureFormat =
  | Linear<'rgba8unorm'>
  | 'bgra8unorm'
  | 'r8unorm'
  | 'rgba16float'
  | 'rgba32float'
  | 'r32float'
  | 'r32uint'
  | 'rgba32uint'
  | 'depth16unorm'
  | 'depth32float'
  | 'depth24plus'
  | 'depth24plus-stencil8'
  | CompressedFormat;

export type TextureDimension = '2d' | '2d-array' | 'cube';

export interface TextureOptions {
  readonly label: string;
  readonly format: TextureFormat;
  readonly width: number;
  readonly height: number;
  readonly dimension?: TextureDimension;
  /** For `2d-array`; a cube has six. */
  readonly layers?: number;
  readonly mipLevels?: number;
  /** A multisampled texture can only be drawn to and resolved. */
  readonly samples?: 1 | 4;
  readonly renderTarget?: boolean;
  /** Lets compute shaders read and write an `r32float` texture. */
  readonly storage?: boolean;
}

/** One level of one layer, to draw to. */
export interface TextureView {
  readonly texture: Texture;
  readonly level: number;
  readonly layer: number;
}

export interface TextureRegion {
  x: number;
  y: number;
  width: number;
  height: number;
  level?: number;
  layer?: number;
}

export interface Texture {
  readonly format: TextureFormat;
  readonly width: number;
  readonly height: number;
  readonly byteLength: number;
  /** The same arguments give the same view. */
  view(level?: number, layer?: number): TextureView;
  /** Reads tightly packed rows from `data`, beginning at element `start`. */
  write(region: TextureRegion, data: NumberArray, start?: number): void;
  /** Fills level 0 with an image of the same size whose alpha is not premultiplied. */
  writeImage(image: ImageBitmap, layer?: number): void;
  /** Fills the other levels from level 0, averaging in linear light. Not while a pass is open. */
  generateMipmaps(): void;
  destroy(): void;
}

type Filter = 'nearest' | 'linear';
export type Wrap = 'repeat' | 'clamp-to-edge' | 'mirror-repeat';
export type Comparison =
  'never' | 'less' | 'equal' | 'less-equal' | 'greater' | 'not-equal' | 'greater-equal' | 'always';

/** Filters are linear and edges clamp, unless chosen otherwise. */
export interface SamplerOptions {
  readonly magFilter?: Filter;
  readonly minFilter?: Filter;
  /** `none` reads level 0 only. */
  readonly mipmapFilter?: Filter | 'none';
  readonly wrapU?: Wrap;
  readonly wrapV?: Wrap;
  /** Ignored unless every filter is linear. */
  readonly anisotropy?: number;
  readonly compare?: Comparison;
}

export interface Sampler {
  readonly options: SamplerOptions;
}

interface BufferRange {
  readonly buffer: GpuBuffer;
  /** A multiple of 256. */
  readonly byteOffset: number;
  readonly byteLength: number;
}

export type BoundResource = GpuBuffer | BufferRange | Texture | Sampler;

/** The resources of one `@group`. They need no destroying. */
export interface Bindings {
  readonly resources: readonly BoundResource[];
}
