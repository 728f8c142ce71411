import type { Comparison, TextureDimension, TextureFormat } from './resources.ts';

/**
 * WGSL with the entry points `vertexMain` and `fragmentMain`: what the build makes of a
 * .wgsl file, or `{ name, wgsl }` made at run time. `#if FLAG`, `#else` and `#endif` lines choose code
 * by a pipeline's `flags`.
 */
export interface ShaderSource {
  /** What messages call it. */
  readonly name: string;
  /** The code. */
  readonly wgsl: string;
  /** Fetches the translation that the build made. A source made at run time has none. */
  readonly glsl?: () => Promise<{
    /** The module's export. */
    default: PackedGlsl;
  }>;
}

/** The distinct lines of a shader's GLSL, and for each variant the runs of them in each stage. */
export interface PackedGlsl {
  /** Each once. */
  readonly lines: readonly string[];
  /** By sorted flags: for each stage, pairs of a first line and a count. */
  readonly variants: Readonly<Record<string, readonly (readonly number[])[]>>;
}

/** A source that a device has made ready for pipelines. */
export interface Shader {
  /** What it was made from. */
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

/** What a binding holds. */
type BindingType =
  | {
      /** A uniform buffer. */
      readonly type: 'uniform';
    }
  | {
      /** For compute: a `texture_storage_2d<r32float, read_write>`. */
      readonly type: 'storage-texture';
    }
  | {
      /** A `sampler`, or a `sampler_comparison`. */
      readonly type: 'sampler' | 'comparison-sampler';
    }
  | {
      /** A texture to sample or load. */
      readonly type: 'texture';
      /**
       * `float` by default. `data` is a 32-bit float or depth texture, declared `texture_2d<f32>`
       * and read with `textureLoad`. `depth` is read through a comparison sampler alone.
       */
      readonly sample?: 'float' | 'data' | 'uint' | 'depth';
      /** `2d` by default. */
      readonly dimension?: TextureDimension;
    };

/** Entry n describes `@binding(n)`. Both drawing stages see it unless `stage` names one. */
export type BindingLayout = readonly (BindingType & {
  /** The only stage that reads it. */
  readonly stage?: 'vertex' | 'fragment' | 'compute';
})[];

/** The type of a vertex attribute, by WebGPU's name. */
export type VertexFormat =
  'float32' | `float32x${2 | 3 | 4}` | 'uint32' | `${'uint' | 'unorm' | 'snorm'}${8 | 16}x4`;

/** How a vertex buffer is read. */
export interface VertexLayout {
  /** The bytes from one record to the next. */
  readonly stride: number;
  /** It has a record for each instance, and not for each vertex. */
  readonly perInstance?: boolean;
  /** The parts of a record. */
  readonly attributes: readonly {
    /** Its `@location` in the shader. */
    location: number;
    /** Its type in the buffer. */
    format: VertexFormat;
    /** In bytes from the start of the record. */
    offset: number;
  }[];
}

/** What a list of vertices makes. Points and lines are one pixel wide. */
export type Topology = 'triangle-list' | 'line-list' | 'point-list';

/** A multiplier in a blend, by WebGPU's name. */
export type BlendFactor = 'zero' | 'one' | `${'' | 'one-minus-'}${'src' | 'dst'}${'' | '-alpha'}`;

/** How a new pixel and the stored one are combined. */
export interface BlendEquation {
  /** Multiplies the new pixel. */
  readonly srcFactor: BlendFactor;
  /** Multiplies the stored pixel. */
  readonly dstFactor: BlendFactor;
  /** `add` by default. */
  readonly operation?: 'add' | 'subtract' | 'reverse-subtract' | 'min' | 'max';
}

/** What is done to a stored stencil value. */
export type StencilOperation =
  'keep' | 'zero' | 'replace' | 'invert' | `${'increment' | 'decrement'}-${'clamp' | 'wrap'}`;

/** How both faces test and change the stencil. */
interface StencilOptions {
  /** Of the pass's reference with the stored value: `always` by default. */
  readonly compare?: Comparison;
  /** Where that test fails: `keep` by default. */
  readonly failOp?: StencilOperation;
  /** Where only the depth test fails: `keep` by default. */
  readonly depthFailOp?: StencilOperation;
  /** Where both pass: `keep` by default. */
  readonly passOp?: StencilOperation;
  /** The bits that are compared: all by default. */
  readonly readMask?: number;
  /** The bits that are changed: all by default. */
  readonly writeMask?: number;
}

/** What a pipeline is made from. */
export interface PipelineOptions {
  /** From `loadShader`. */
  readonly shader: Shader;
  /** The names that `#if` lines take as true. */
  readonly flags?: readonly string[];
  /** Entry n describes `@group(n)`. Bindings fit a pipeline that has the same layout object. */
  readonly bindings: readonly BindingLayout[];
  /** Entry n describes the buffer in slot n. */
  readonly vertexBuffers?: readonly VertexLayout[];
  /** `triangle-list` by default. */
  readonly topology?: Topology;
  /** The faces to leave out: `none` by default. */
  readonly cull?: 'none' | 'front' | 'back';
  /** The winding of a front face: `ccw` by default. */
  readonly frontFace?: 'ccw' | 'cw';
  /** Those of the pass's targets: 1 by default. */
  readonly samples?: 1 | 4;
  /** Left out for a pass that writes depth alone. */
  readonly color?: {
    /** That of the pass's colour target. */
    readonly format: TextureFormat;
    /** Without it, a pixel replaces what the target holds. */
    readonly blend?: {
      /** For red, green and blue. */
      readonly color: BlendEquation;
      /** For alpha. */
      readonly alpha: BlendEquation;
    };
    /** Red 1, green 2, blue 4, alpha 8; all by default. */
    readonly writeMask?: number;
  };
  /** Left out for a pass with no depth target. */
  readonly depth?: {
    /** That of the pass's depth target. */
    readonly format: TextureFormat;
    /** The test that a pixel must pass. */
    readonly compare: Comparison;
    /** Whether a pixel that passes stores its depth. */
    readonly write: boolean;
    /** Pushes triangles back by this many of the least steps of depth. */
    readonly bias?: number;
    /** Pushes them back by this many times their slope. */
    readonly slopeBias?: number;
    /** For a format that has a stencil. */
    readonly stencil?: StencilOptions;
  };
}

/** A shader with all the state that drawing takes. It needs no destroying. */
export interface Pipeline {
  /** What it was made from. */
  readonly options: PipelineOptions;
}
