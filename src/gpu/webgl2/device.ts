import { BaseDevice, type SamplerState } from '../base-device.ts';
import type { Capabilities, Device, Pass, PassOptions, Surface } from '../device.ts';
import type {
  BindingLayout,
  Pipeline,
  PipelineOptions,
  Shader,
  ShaderSource,
} from '../pipeline.ts';
import type {
  Bindings,
  BoundResource,
  BufferUsage,
  GpuBuffer,
  Sampler,
  Texture,
  TextureOptions,
} from '../resources.ts';
import { createBindings } from './bindings.ts';
import { GlBuffer } from './buffer.ts';
import { GL } from './enums.ts';
import { enableFormats } from './formats.ts';
import { GlPass } from './pass.ts';
import { GlPipeline } from './pipeline.ts';
import { createSampler } from './sampler.ts';
import { GlShader } from './shader.ts';
import { GlState } from './state.ts';
import { GlSurface } from './surface.ts';
import { GlTexture } from './texture.ts';

const errorNames = [
  'INVALID_ENUM',
  'INVALID_VALUE',
  'INVALID_OPERATION',
  'INVALID_FRAMEBUFFER_OPERATION',
  'OUT_OF_MEMORY',
] as const;

export class GlDevice extends BaseDevice implements Device {
  readonly backend = 'webgl2';
  readonly capabilities: Capabilities;
  readonly lost: Promise<string>;
  readonly #gl: WebGL2RenderingContext;
  readonly #state: GlState;
  readonly #pass: GlPass;
  readonly #surfaces = new Set<GlSurface>();
  /** The first `#drawnCount` wait for the submit. Emptying the array would free its storage. */
  readonly #drawn: (GlSurface | undefined)[] = [];
  #drawnCount = 0;

  constructor(gl: WebGL2RenderingContext) {
    super();
    this.#gl = gl;
    this.#state = new GlState(gl);
    this.#pass = new GlPass(this, this.#state);
    this.capabilities = enableFormats(gl);
    // The context is never restored: a new device is simpler, and is what WebGPU needs anyway.
    this.lost = new Promise((resolve) => {
      const onLost = (): void => resolve('The WebGL2 context was lost.');
      if (gl.isContextLost()) onLost();
      gl.canvas.addEventListener('webglcontextlost', onLost);
    });
  }

  createSurface(): Surface {
    return new GlSurface(this.#gl, this.capabilities.maxTextureSize, this.#surfaces);
  }

  createBuffer(usage: BufferUsage, byteLength: number): GpuBuffer {
    return new GlBuffer(this.#state, this.counters, usage, byteLength);
  }

  createTexture(options: TextureOptions): Texture {
    return new GlTexture(this.#state, this.counters, options);
  }

  createPipeline(options: PipelineOptions): Pipeline {
    const pipeline = new GlPipeline(this.#state, options);
    this.counters.pipelines++;
    if (pipeline.problem) this.reportPipeline(options, pipeline.problem);
    return pipeline;
  }

  async checkPipeline(options: PipelineOptions): Promise<void> {
    const { problem } = new GlPipeline(this.#state, options);
    if (problem) throw problem;
  }

  createBindings(_layout: BindingLayout, resources: BoundResource[]): Bindings {
    return createBindings(resources);
  }

  beginPass(options: PassOptions): Pass {
    const { color } = options;
    // A pass stays open when the code that drew in it throws.
    this.#pass.end();
    if (color instanceof GlSurface && !this.#drawn.includes(color)) {
      this.#drawn[this.#drawnCount++] = color;
    }
    return this.#pass.begin(options);
  }

  submit(): void {
    this.#pass.end();
    for (let i = 0; i < this.#drawnCount; i++) {
      this.#drawn[i]?.present();
      this.#drawn[i] = undefined;
    }
    this.#drawnCount = 0;
    this.#gl.flush();
  }

  async idle(): Promise<void> {
    const gl = this.#gl;
    const fence = gl.fenceSync(GL.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.getSyncParameter(fence, GL.SYNC_STATUS) === GL.UNSIGNALED) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    gl.deleteSync(fence);
    // Asking for errors waits for the GPU, so this is the one place where it costs nothing.
    for (let code = gl.getError(); code && !gl.isContextLost(); code = gl.getError()) {
      const name = errorNames.find((each) => GL[each] === code);
      this.report(`WebGL2 reported ${name}. The browser's console may say more.`);
    }
  }

  destroy(): void {
    this.#gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  protected createSampler(options: SamplerState): Sampler {
    return createSampler(this.#gl, options);
  }

  protected createShader(source: ShaderSource): Promise<Shader> {
    return GlShader.load(this.#state, source);
  }
}
