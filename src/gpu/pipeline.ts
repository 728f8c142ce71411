import type { Comparison, TextureDimension, TextureFormat } from './resources.ts';

/**
 * WGSL with the entry points `vertexMain` and `fragmentMain`: what importing a file from shaders/
 * gives, or `{ name, wgsl }` made at run time. `#if FLAG`, `#else` and `#endif` lines choose code
 * by a pipeline's `flags`.
 */
export interface ShaderSource {
  readonly name: string;
  readonly wgsl: string;
  /** Fetches the translation that the build made. A source made at run time has none. */
  readonly glsl?: () => Promise<{ default: PackedGlsl }>;
}

/** The distinct lines of a shader's GLSL, and for each variant the runs of them in each stage. */
export interface PackedGlsl {
  readonly lines: readonly string[];
  readonly variants: Readonly<Record<string, readonly (readonly number[])[]>>;
}

/** A source that a device has made ready for pipelines. */
export interface Shader {
  readonly source: ShaderSource;
}

export class ShaderError extends Error {
  /** From 1, in the source's `wgsl`. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

type BindingType =
  | { readonly type: 'uniform' }
  /** For compute: a `texture_storage_2d<r32float, read_write>`. */
  | { readonly type: 'storage-texture' }
  | { readonly type: 'sampler' | 'comparison-sampler' }
  | {
      readonly type: 'texture';
      /**
       * `float` by default. `data` is a 32-bit float or depth texture, declared `texture_2d<f32>`
       * and read with `textureLoad`. `depth` is read through a comparison sampler alone.
       */
      readonly sample?: 'float' | 'data' | 'uint' | 'depth';
      readonly dimension?: TextureDimension;
    };

/** Entry n describes `@binding(n)`. Both drawing stages see it unless `stage` names one. */
export type BindingLayout = readonly (BindingType & {
  readonly stage?: 'vertex' | 'fragment' | 'compute';
})[];

export type VertexFormat =
  'float32' | `float32x${2 | 3 | 4}` | 'uint32' | `${'uint' | 'unorm' | 'snorm'}${8 | 16}x4`;

export interface VertexLayout {
  readonly stride: number;
  readonly perInstance?: boolean;
  readonly attributes: readonly { location: number; format: VertexFormat; offset: number }[];
}

export type Topology = 'triangle-list' | 'line-list' | 'point-list';

export type BlendFactor = 'zero' | 'one' | `${'' | 'one-minus-'}${'src' | 'dst'}${'' | '-alpha'}`;

export interface BlendEquation {
  readonly srcFactor: BlendFactor;
  readonly dstFactor: BlendFactor;
  readonly operation?: 'add' | 'subtract' | 'reverse-subtract' | 'min' | 'max';
}

export type StencilOperation =
  'keep' | 'zero' | 'replace' | 'invert' | `${'increment' | 'decrement'}-${'clamp' | 'wrap'}`;

interface StencilOptions {
  readonly compare?: Comparison;
  readonly failOp?: StencilOperation;
  readonly depthFailOp?: StencilOperation;
  readonly passOp?: StencilOperation;
  readonly readMask?: number;
  readonly writeMask?: number;
}

export interface PipelineOptions {
  readonly shader: Shader;
  readonly flags?: readonly string[];
  /** Entry n describes `@group(n)`. Bindings fit a pipeline that has the same layout object. */
  readonly bindings: readonly BindingLayout[];
  readonly vertexBuffers?: readonly VertexLayout[];
  readonly topology?: Topology;
  readonly cull?: 'none' | 'front' | 'back';
  readonly frontFace?: 'ccw' | 'cw';
  readonly samples?: 1 | 4;
  /** Left out for a pass that writes depth alone. */
  readonly color?: {
    readonly format: TextureFormat;
    readonly blend?: { readonly color: BlendEquation; readonly alpha: BlendEquation };
    /** Red 1, green 2, blue 4, alpha 8; all by default. */
    readonly writeMask?: number;
  };
  readonly depth?: {
    readonly format: TextureFormat;
    readonly compare: Comparison;
    readonly write: boolean;
    readonly bias?: number;
    readonly slopeBias?: number;
    readonly stencil?: StencilOptions;
  };
}

export interface Pipeline {
  readonly options: PipelineOptions;
}
