/** The one way in which a buffer is read. */
export type BufferUsage = 'vertex' | 'index' | 'uniform';

/** What buffers and textures are written from. */
export type NumberArray =
  Float32Array | Uint32Array | Int32Array | Uint16Array | Int16Array | Uint8Array | Int8Array;

/** Memory on the GPU. */
export interface GpuBuffer {
  /** Its size. */
  readonly byteLength: number;
  /** Copies `count` elements of `data`, from `start`. Offset and length are multiples of 4 bytes. */
  write(byteOffset: number, data: NumberArray, start?: number, count?: number): void;
  /** Frees it. */
  destroy(): void;
}

/** A linear format and its sRGB twin. */
type Linear<Name extends string> = Name | `${Name}-srgb`;

/** The formats of 4×4 blocks. A device's capabilities say which it has. */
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

/** How a shader addresses a texture. */
export type TextureDimension = '2d' | '2d-array' | 'cube';

/** What a texture is made from. */
export interface TextureOptions {
  /** What messages and GPU debuggers call it. */
  readonly label: string;
  /** Of its texels. */
  readonly format: TextureFormat;
  /** In texels. */
  readonly width: number;
  /** In texels. */
  readonly height: number;
  /** `2d` by default. */
  readonly dimension?: TextureDimension;
  /** For `2d-array`; a cube has six. */
  readonly layers?: number;
  /** 1 by default. */
  readonly mipLevels?: number;
  /** A multisampled texture can only be drawn to and resolved. */
  readonly samples?: 1 | 4;
  /** Lets passes draw to it. */
  readonly renderTarget?: boolean;
  /** Lets compute shaders read and write an `r32float` texture. */
  readonly storage?: boolean;
}

/** One level of one layer, to draw to. */
export interface TextureView {
  /** The whole. */
  readonly texture: Texture;
  /** The mip level. */
  readonly level: number;
  /** The layer of an array, or the face of a cube. */
  readonly layer: number;
}

/** A rectangle of one level of one layer. */
export interface TextureRegion {
  /** In texels from the left. */
  x: number;
  /** In texels from the top. */
  y: number;
  /** In texels. */
  width: number;
  /** In texels. */
  height: number;
  /** 0 by default. */
  level?: number;
  /** 0 by default. */
  layer?: number;
}

/** An image on the GPU. */
export interface Texture {
  /** Of its texels. */
  readonly format: TextureFormat;
  /** Of level 0, in texels. */
  readonly width: number;
  /** Of level 0, in texels. */
  readonly height: number;
  /** Of all its levels, layers and samples. */
  readonly byteLength: number;
  /** The same arguments give the same view. */
  view(level?: number, layer?: number): TextureView;
  /** Reads tightly packed rows from `data`, beginning at element `start`. */
  write(region: TextureRegion, data: NumberArray, start?: number): void;
  /** Fills level 0 with an image of the same size whose alpha is not premultiplied. */
  writeImage(image: ImageBitmap, layer?: number): void;
  /** Fills the other levels from level 0, averaging in linear light. Not while a pass is open. */
  generateMipmaps(): void;
  /** Frees it. */
  destroy(): void;
}

/** How neighbouring texels are mixed. */
type Filter = 'nearest' | 'linear';
/** What lies beyond a texture's edge. */
export type Wrap = 'repeat' | 'clamp-to-edge' | 'mirror-repeat';
/** How a new value must compare with the stored one. */
export type Comparison =
  'never' | 'less' | 'equal' | 'less-equal' | 'greater' | 'not-equal' | 'greater-equal' | 'always';

/** Filters are linear and edges clamp, unless chosen otherwise. */
export interface SamplerOptions {
  /** For texels that are larger than a pixel. */
  readonly magFilter?: Filter;
  /** For texels that are smaller than a pixel. */
  readonly minFilter?: Filter;
  /** `none` reads level 0 only. */
  readonly mipmapFilter?: Filter | 'none';
  /** Across. */
  readonly wrapU?: Wrap;
  /** Down. */
  readonly wrapV?: Wrap;
  /** Ignored unless every filter is linear. */
  readonly anisotropy?: number;
  /** Makes it a comparison sampler, for depth textures. */
  readonly compare?: Comparison;
}

/** How a shader filters a texture. It needs no destroying. */
export interface Sampler {
  /** What it was made from. */
  readonly options: SamplerOptions;
}

/** A part of a uniform buffer. */
interface BufferRange {
  /** The whole. */
  readonly buffer: GpuBuffer;
  /** A multiple of 256. */
  readonly byteOffset: number;
  /** The size of the part. */
  readonly byteLength: number;
}

/** What one `@binding` can hold. */
export type BoundResource = GpuBuffer | BufferRange | Texture | Sampler;

/** The resources of one `@group`. They need no destroying. */
export interface Bindings {
  /** In binding order. */
  readonly resources: readonly BoundResource[];
}
