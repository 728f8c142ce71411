// The device layer: the small part of WebGPU that WebGL2 can do as well.
// Its conventions are WebGPU's on every back end: clip depth from 0 to 1, texture row 0 and
// fragment row 0 at the top, counter-clockwise front faces.
import type { BindingLayout, Pipeline, PipelineOptions, Shader, ShaderSource } from './pipeline.ts';
import type {
  Bindings,
  BoundResource,
  BufferUsage,
  GpuBuffer,
  Sampler,
  SamplerOptions,
  Texture,
  TextureFormat,
  TextureOptions,
  TextureView,
} from './resources.ts';

/** An API that a device can run on. */
export type Backend = 'webgpu' | 'webgl2';

/** What differs from one device to the next. */
export interface Capabilities {
  /** The greatest width or height, in texels. */
  readonly maxTextureSize: number;
  /** The best format for linear light that can be drawn to, blended and filtered. */
  readonly hdrFormat: TextureFormat;
  /** Whether `hdrFormat` can have four samples per pixel. */
  readonly hdrMultisample: boolean;
  /** The block-compressed formats that can be sampled. */
  readonly compressedFormats: ReadonlySet<TextureFormat>;
}

/** A canvas for the page, and the way to draw to it. Its alpha is premultiplied. */
export interface Surface {
  /** The element to show. */
  readonly canvas: HTMLCanvasElement;
  /** An 8-bit format that is not sRGB: shaders encode the colour themselves. */
  readonly format: TextureFormat;
  /** In device pixels. */
  resize(width: number, height: number): void;
  /** Frees it. */
  destroy(): void;
}

/** The targets of a pass, and how they begin. */
export interface PassOptions {
  /** What messages and GPU debuggers call it. */
  readonly label: string;
  /** A surface shows what was drawn to it once the frame is submitted. */
  readonly color?: TextureView | Surface;
  /** Receives the averaged samples of a multisampled `color` when the pass ends. */
  readonly resolve?: TextureView;
  /** The target for depth and stencil. */
  readonly depth?: TextureView;
  /** What is not cleared is kept from the pass before. */
  readonly clearColor?: readonly [number, number, number, number];
  /** From 0, the nearest, to 1. */
  readonly clearDepth?: number;
  /** From 0 to 255. */
  readonly clearStencil?: number;
}

/** Records draws to one set of targets. */
export interface Pass {
  /** For the draws that follow. */
  setPipeline(pipeline: Pipeline): void;
  /** Gives `@group(group)` its resources. */
  setBindings(group: number, bindings: Bindings): void;
  /** `slot` is the place of its layout in the pipeline's `vertexBuffers`. */
  setVertexBuffer(slot: number, buffer: GpuBuffer, byteOffset?: number): void;
  /** For `drawIndexed`. */
  setIndexBuffer(buffer: GpuBuffer, format: 'uint16' | 'uint32'): void;
  /** In pixels from the top left, as is the scissor. */
  setViewport(x: number, y: number, width: number, height: number): void;
  /** Keeps the draws that follow within a rectangle. */
  setScissor(x: number, y: number, width: number, height: number): void;
  /** The value that the stencil is compared with, and replaced by. */
  setStencilReference(value: number): void;
  /** Draws vertices in order, for one instance by default. */
  draw(vertexCount: number, instanceCount?: number): void;
  /** Draws vertices by the index buffer, for one instance by default. */
  drawIndexed(indexCount: number, instanceCount?: number): void;
  /** Closes the pass. That is for whoever began it. */
  end(): void;
}

/** Runs a shader's `computeMain` in that many workgroups. Not while a pass is open. */
export type Kernel = (bindings: Bindings, x: number, y: number, z: number) => void;

/** Runs compute shaders. */
export interface Compute {
  /** `layout` describes `@group(0)`. The same source gives the same kernel. */
  kernel(source: ShaderSource, layout: BindingLayout): Kernel;
}

/** Running totals over everything that shares the device. */
export interface DeviceCounters {
  /** Over every pass. */
  drawCalls: number;
  /** Over every pass and instance. */
  triangles: number;
  /** Written to buffers and textures. */
  uploadedBytes: number;
  /** Held by buffers and textures now. */
  liveBytes: number;
  /** Made so far. */
  pipelines: number;
}

/**
 * WebGPU applies writes before a frame's passes and WebGL2 applies them at once. So write a range
 * of a buffer or texture at most once between two submits, before the first pass that reads it.
 * On a lost device every call is harmless.
 */
export interface Device {
  /** The API beneath it. */
  readonly backend: Backend;
  /** Its limits and formats. */
  readonly capabilities: Capabilities;
  /** Only WebGPU may have it, so whoever uses it needs another way to the same result. */
  readonly compute?: Compute;
  /** What it has done so far. */
  readonly counters: Readonly<DeviceCounters>;
  /** Resolves, with the reason, when the device stops working. */
  readonly lost: Promise<string>;
  /** A new canvas to draw to. */
  createSurface(): Surface;
  /** A buffer of zeros, which its maker destroys. */
  createBuffer(usage: BufferUsage, byteLength: number): GpuBuffer;
  /** A texture, which its maker destroys. */
  createTexture(options: TextureOptions): Texture;
  /** Equal options give the same sampler. */
  sampler(options: SamplerOptions): Sampler;
  /** Rejects with a `ShaderError`. The same source object gives the same shader. */
  loadShader(source: ShaderSource): Promise<Shader>;
  /** Usable at once. Callers keep what they create. A failure goes to `onError`. */
  createPipeline(options: PipelineOptions): Pipeline;
  /**
   * Rejects with a `ShaderError` if `createPipeline` would fail, and disturbs nothing else.
   * Try every pipeline that runs a user's code this way first.
   */
  checkPipeline(options: PipelineOptions): Promise<void>;
  /** One resource for each entry of the layout, in binding order. */
  createBindings(layout: PipelineOptions['bindings'][number], resources: BoundResource[]): Bindings;
  /** One pass is open at a time. */
  beginPass(options: PassOptions): Pass;
  /** Sends the passes since the last submit to the GPU and shows their surfaces. */
  submit(): void;
  /** Resolves when all submitted work is done, or the device is lost. */
  idle(): Promise<void>;
  /**
   * Reports validation errors to every user of the device; on WebGL2 most come only with `idle`.
   * Returns the function that stops listening.
   */
  onError(listener: (message: string) => void): () => void;
  /** Ends it for every world that shares it, as if it had been lost. */
  destroy(): void;
}
