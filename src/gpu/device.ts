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

export type Backend = 'webgpu' | 'webgl2';

export interface Capabilities {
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
  readonly canvas: HTMLCanvasElement;
  /** An 8-bit format that is not sRGB: shaders encode the colour themselves. */
  readonly format: TextureFormat;
  resize(width: number, height: number): void;
  destroy(): void;
}

export interface PassOptions {
  readonly label: string;
  /** A surface shows what was drawn to it once the frame is submitted. */
  readonly color?: TextureView | Surface;
  /** Receives the averaged samples of a multisampled `color` when the pass ends. */
  readonly resolve?: TextureView;
  readonly depth?: TextureView;
  /** What is not cleared is kept from the pass before. */
  readonly clearColor?: readonly [number, number, number, number];
  readonly clearDepth?: number;
  readonly clearStencil?: number;
}

export interface Pass {
  setPipeline(pipeline: Pipeline): void;
  setBindings(group: number, bindings: Bindings): void;
  setVertexBuffer(slot: number, buffer: GpuBuffer, byteOffset?: number): void;
  setIndexBuffer(buffer: GpuBuffer, format: 'uint16' | 'uint32'): void;
  /** In pixels from the top left, as is the scissor. */
  setViewport(x: number, y: number, width: number, height: number): void;
  setScissor(x: number, y: number, width: number, height: number): void;
  setStencilReference(value: number): void;
  draw(vertexCount: number, instanceCount?: number): void;
  drawIndexed(indexCount: number, instanceCount?: number): void;
  end(): void;
}

/** Runs a shader's `computeMain` in that many workgroups. Not while a pass is open. */
export type Kernel = (bindings: Bindings, x: number, y: number, z: number) => void;

export interface Compute {
  /** `layout` describes `@group(0)`. The same source gives the same kernel. */
  kernel(source: ShaderSource, layout: BindingLayout): Kernel;
}

/** Running totals over everything that shares the device. */
export interface DeviceCounters {
  drawCalls: number;
  triangles: number;
  uploadedBytes: number;
  /** Held by buffers and textures now. */
  liveBytes: number;
  pipelines: number;
}

/**
 * WebGPU applies writes before a frame's passes and WebGL2 applies them at once. So write a range
 * of a buffer or texture at most once between two submits, before the first pass that reads it.
 * On a lost device every call is harmless.
 */
export interface Device {
  readonly backend: Backend;
  readonly capabilities: Capabilities;
  /** Only WebGPU may have it, so whoever uses it needs another way to the same result. */
  readonly compute?: Compute;
  readonly counters: Readonly<DeviceCounters>;
  /** Resolves, with the reason, when the device stops working. */
  readonly lost: Promise<string>;
  createSurface(): Surface;
  createBuffer(usage: BufferUsage, byteLength: number): GpuBuffer;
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
  destroy(): void;
}
