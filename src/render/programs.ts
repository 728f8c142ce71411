import type { Device } from '../gpu/device.ts';
import type { Pipeline, PipelineOptions, Shader, ShaderSource } from '../gpu/pipeline.ts';

const byDevice = new WeakMap<Device, Programs>();

/** A device's shaders and pipelines. There are few, so they are kept for as long as it lives. */
export class Programs {
  readonly #device: Device;
  readonly #shaders = new Map<ShaderSource, Shader>();
  readonly #pipelines = new Map<ShaderSource, Map<string, Pipeline>>();

  static of(device: Device): Programs {
    const programs = byDevice.get(device) ?? new Programs(device);
    byDevice.set(device, programs);
    return programs;
  }

  private constructor(device: Device) {
    this.#device = device;
  }

  async load(sources: readonly ShaderSource[]): Promise<void> {
    const shaders = await Promise.all(sources.map((source) => this.#device.loadShader(source)));
    shaders.forEach((shader, i) => this.#shaders.set(sources[i], shader));
  }

  has(source: ShaderSource): boolean {
    return this.#shaders.has(source);
  }

  /** The shader must be loaded. Callers keep the result. */
  pipeline(source: ShaderSource, options: Omit<PipelineOptions, 'shader'>): Pipeline {
    const shader = this.#shaders.get(source);
    if (!shader) throw new Error(`The shader ${source.name} is not loaded.`);
    const pipelines = this.#pipelines.get(source) ?? new Map<string, Pipeline>();
    const key = JSON.stringify(options);
    const pipeline = pipelines.get(key) ?? this.#device.createPipeline({ ...options, shader });
    this.#pipelines.set(source, pipelines.set(key, pipeline));
    return pipeline;
  }
}
