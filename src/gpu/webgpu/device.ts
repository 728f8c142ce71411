import { BaseDevice, type SamplerState } from '../base-device.ts';
import type { Capabilities, Compute, Device, Pass, PassOptions, Surface } from '../device.ts';
import { withSrgb } from '../formats.ts';
import type {
  BindingLayout,
  Pipeline,
  PipelineOptions,
  Shader,
  ShaderSource,
} from '../pipeline.ts';
import { declaredVariants } from '../preprocess.ts';
import type {
  Bindings,
  BoundResource,
  BufferUsage,
  GpuBuffer,
  Texture,
  TextureOptions,
} from '../resources.ts';
import { Binder, type WebGpuSampler } from './bindings.ts';
import { WebGpuBuffer } from './buffer.ts';
import { computeOn } from './compute.ts';
import { Frame } from './frame.ts';
import { Mipmapper } from './mipmaps.ts';
import { WebGpuPass } from './pass.ts';
import { WebGpuPipeline } from './pipeline.ts';
import { WebGpuShader } from './shader.ts';
import { WebGpuSurface } from './surface.ts';
import { WebGpuTexture } from './texture.ts';

const compression = [
  ['texture-compression-bc', 'bc7-rgba-unorm'],
  ['texture-compression-astc', 'astc-4x4-unorm'],
  ['texture-compression-etc2', 'etc2-rgba8unorm'],
] as const;

export async function openDevice(adapter: GPUAdapter, compatibility: boolean): Promise<Device> {
  const supported = compression.filter(([feature]) => adapter.features.has(feature));
  const maxTextureSize = adapter.limits.maxTextureDimension2D;
  const gpu = await adapter.requestDevice({
    requiredFeatures: supported.map(([feature]) => feature),
    requiredLimits: { maxTextureDimension2D: maxTextureSize },
  });
  return new WebGpuDevice(gpu, {
    maxTextureSize,
    hdrFormat: 'rgba16float',
    hdrMultisample: !compatibility,
    compressedFormats: withSrgb(supported.map(([, format]) => format)),
  });
}

class WebGpuDevice extends BaseDevice implements Device {
  readonly backend = 'webgpu';
  readonly capabilities: Capabilities;
  readonly compute: Compute | undefined;
  readonly lost: Promise<string>;
  readonly #gpu: GPUDevice;
  readonly #frame: Frame;
  readonly #binder: Binder;
  readonly #mipmapper: Mipmapper;
  readonly #pass = new WebGpuPass(this);

  constructor(gpu: GPUDevice, capabilities: Capabilities) {
    super();
    this.capabilities = capabilities;
    this.lost = gpu.lost.then(({ message }) => message || 'The WebGPU device was lost.');
    this.#gpu = gpu;
    this.#frame = new Frame(gpu);
    this.#binder = new Binder(gpu);
    this.compute = computeOn(this.#frame, this.#binder);
    this.#mipmapper = new Mipmapper(this.#frame);
    gpu.addEventListener('uncapturederror', (event) => {
      event.preventDefault();
      this.report(event.error.message);
    });
  }

  createSurface(): Surface {
    return new WebGpuSurface(this.#frame);
  }

  createBuffer(usage: BufferUsage, byteLength: number): GpuBuffer {
    return new WebGpuBuffer(this.#frame, this.counters, usage, byteLength);
  }

  createTexture(options: TextureOptions): Texture {
    return new WebGpuTexture(this.#frame, this.#mipmapper, this.counters, options);
  }

  createPipeline(options: PipelineOptions): Pipeline {
    const pipeline = new WebGpuPipeline(this.#gpu, this.#binder, options);
    this.counters.pipelines++;
    void pipeline.problem.then((problem) => problem && this.reportPipeline(options, problem));
    return pipeline;
  }

  async checkPipeline(options: PipelineOptions): Promise<void> {
    const problem = await new WebGpuPipeline(this.#gpu, this.#binder, options).problem;
    if (problem) throw problem;
  }

  createBindings(layout: BindingLayout, resources: BoundResource[]): Bindings {
    return this.#binder.bind(layout, resources);
  }

  beginPass(options: PassOptions): Pass {
    // A pass stays open when the code that drew in it throws.
    this.#pass.end();
    return this.#pass.begin(this.#frame.encoder, options);
  }

  submit(): void {
    this.#pass.end();
    this.#frame.submit();
  }

  async idle(): Promise<void> {
    await this.#gpu.queue.onSubmittedWorkDone().catch(() => this.lost);
  }

  destroy(): void {
    this.#gpu.destroy();
  }

  protected createSampler(options: SamplerState): WebGpuSampler {
    const { mipmapFilter } = options;
    const handle = this.#gpu.createSampler({
      magFilter: options.magFilter,
      minFilter: options.minFilter,
      // A clamp of 0 would also choose the magnifying filter everywhere.
      ...(mipmapFilter === 'none' ? { lodMaxClamp: 0.25 } : { mipmapFilter }),
      addressModeU: options.wrapU,
      addressModeV: options.wrapV,
      maxAnisotropy: options.anisotropy,
      compare: options.compare,
    });
    return { options, handle };
  }

  protected async createShader(source: ShaderSource): Promise<Shader> {
    const shader = new WebGpuShader(this.#gpu, source);
    // The build has checked its own shaders, so their variants compile only when they are used.
    for (const flags of source.glsl ? [] : declaredVariants(source.wgsl)) {
      const problem = await shader.variant(flags).problem;
      if (problem) throw problem;
    }
    return shader;
  }
}
