import type { Device, Pass } from '../gpu/device.ts';
import type { Pipeline, PipelineOptions, ShaderSource } from '../gpu/pipeline.ts';
import type { BufferUsage, GpuBuffer, NumberArray, Texture } from '../gpu/resources.ts';
import { completedShader } from './complete-shader.ts';
import type { MeshMode } from './draw.ts';
import type { Drawable, DrawContext, ScenePipeline, ScenePipelineOptions } from './drawable.ts';
import { bufferOf, premultipliedOver, type Warn } from './gpu-helpers.ts';
import { frameLayout, shadowViewLayout } from './layouts.ts';
import type { Image } from './material.ts';
import { refCountedPer } from './ref-counted.ts';
import { flagNames } from './shader-flags.ts';
import { shadowFormat, type SharedResources } from './shared-resources.ts';
import { depthFormat } from './targets.ts';

type PipelineState = Omit<PipelineOptions, 'shader'>;

/** What all the drawers of one renderer have in common. */
export interface ContextHost {
  readonly shared: SharedResources;
  readonly warn: Warn;
  readonly mode: MeshMode;
  /** Grows when shadow maps have to be drawn again. */
  casterVersion: number;
}

const PHASES = ['opaque', 'blended', 'shadow'];

const sharedValuesOf = refCountedPer<object, { destroy(): void }>();

function stateFor(options: ScenePipelineOptions, mode: MeshMode, device: Device): PipelineState {
  const { phase, flags = [], bindings = [], ...primitives } = options;
  if (phase === 'shadow') {
    return {
      ...primitives,
      flags,
      bindings: [shadowViewLayout, ...bindings],
      depth: { format: shadowFormat, compare: 'less', write: true, slopeBias: 2 },
    };
  }
  const isBlended = phase === 'blended';
  return {
    ...primitives,
    flags: [...flags, ...flagNames(mode.flags)],
    bindings: [frameLayout, ...bindings],
    samples: mode.samples,
    color: {
      format: device.capabilities.hdrFormat,
      blend: isBlended ? premultipliedOver : undefined,
    },
    depth: { format: depthFormat, compare: 'less-equal', write: !isBlended },
  };
}

class ModePipeline implements ScenePipeline {
  readonly options: ScenePipelineOptions;
  readonly #host: ContextHost;
  readonly #source: ShaderSource;
  #mode: MeshMode | undefined;
  #pipeline: Pipeline | undefined;

  constructor(host: ContextHost, source: ShaderSource, options: ScenePipelineOptions) {
    this.#host = host;
    this.#source = source;
    this.options = options;
  }

  bind(pass: Pass): void {
    pass.setPipeline(this.build());
  }

  build(): Pipeline {
    const { mode, shared } = this.#host;
    if (this.#pipeline && mode === this.#mode) return this.#pipeline;
    this.#mode = mode;
    const state = stateFor(this.options, mode, shared.device);
    return (this.#pipeline = shared.programs.pipeline(this.#source, state));
  }
}

/** One drawer's context, which remembers what there is to free. */
export class DrawerContext implements DrawContext {
  readonly device: Device;
  readonly warn: Warn;
  readonly #host: ContextHost;
  readonly #drawable: Drawable;
  readonly #pipelines: ModePipeline[] = [];
  readonly #buffers: GpuBuffer[] = [];
  readonly #images: Image[] = [];
  readonly #sharedKeys: object[] = [];

  constructor(host: ContextHost, drawable: Drawable) {
    this.device = host.shared.device;
    this.warn = host.warn;
    this.#host = host;
    this.#drawable = drawable;
  }

  scenePipeline(shader: string | ShaderSource, options: ScenePipelineOptions): ScenePipeline {
    if (!PHASES.includes(options?.phase)) {
      throw new Error(`a scene pipeline needs a phase: ${PHASES.join(', ')}.`);
    }
    const pipeline = new ModePipeline(this.#host, this.#sourceOf(shader), options);
    this.#pipelines.push(pipeline);
    return pipeline;
  }

  pipeline(shader: string | ShaderSource, options: PipelineState): Pipeline {
    return this.#host.shared.programs.pipeline(this.#sourceOf(shader), options);
  }

  buffer(usage: BufferUsage, data: NumberArray): GpuBuffer {
    const buffer = bufferOf(this.device, usage, data);
    this.#buffers.push(buffer);
    return buffer;
  }

  retainImage(image: Image | undefined): Texture {
    const { shared } = this.#host;
    if (!image) return shared.white;
    this.#images.push(image);
    return shared.retainImage(image, true, this.warn);
  }

  releaseImage(image: Image | undefined): void {
    if (!image || !this.#images.includes(image)) return;
    this.#images.splice(this.#images.indexOf(image), 1);
    this.#host.shared.releaseImage(image, true);
  }

  share<Value extends { destroy(): void }>(key: object, create: () => Value): Value {
    const value = sharedValuesOf(this.#host.shared).retain(key, create) as Value;
    this.#sharedKeys.push(key);
    return value;
  }

  redrawShadows(): void {
    this.#host.casterVersion++;
  }

  buildPipelines(shadows: boolean): void {
    for (const pipeline of this.#pipelines) {
      if (shadows || pipeline.options.phase !== 'shadow') pipeline.build();
    }
  }

  destroy(): void {
    const { shared } = this.#host;
    for (const buffer of this.#buffers) buffer.destroy();
    for (const image of this.#images) shared.releaseImage(image, true);
    for (const key of this.#sharedKeys) sharedValuesOf(shared).release(key);
  }

  #sourceOf(shader: string | ShaderSource): ShaderSource {
    const source = this.#drawable.shaders.includes(shader) && completedShader(shader);
    if (!source) throw new Error('the shader of a pipeline must be one of its `shaders`.');
    return source;
  }
}
