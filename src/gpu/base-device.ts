import type { DeviceCounters } from './device.ts';
import type { PipelineOptions, Shader, ShaderError, ShaderSource, Topology } from './pipeline.ts';
import type { Sampler, SamplerOptions } from './resources.ts';

/** Sampler options with every default filled in. */
export type SamplerState = Required<Omit<SamplerOptions, 'compare'>> & SamplerOptions;

/** The bookkeeping that both back ends share. */
export abstract class BaseDevice {
  readonly counters: DeviceCounters = {
    drawCalls: 0,
    triangles: 0,
    uploadedBytes: 0,
    liveBytes: 0,
    pipelines: 0,
  };
  readonly #listeners = new Set<(message: string) => void>();
  readonly #samplers = new Map<string, Sampler>();
  readonly #shaders = new WeakMap<ShaderSource, Promise<Shader>>();

  protected abstract createSampler(state: SamplerState): Sampler;
  protected abstract createShader(source: ShaderSource): Promise<Shader>;

  sampler(options: SamplerOptions): Sampler {
    const { magFilter = 'linear', minFilter = 'linear', mipmapFilter = 'linear' } = options;
    const { wrapU = 'clamp-to-edge', wrapV = 'clamp-to-edge', compare } = options;
    const linear = [magFilter, minFilter, mipmapFilter].every((filter) => filter === 'linear');
    const anisotropy = linear ? Math.max(1, Math.min(16, Math.floor(options.anisotropy || 1))) : 1;
    const state = { magFilter, minFilter, mipmapFilter, wrapU, wrapV, anisotropy, compare };
    const key = Object.values(state).join();
    const sampler = this.#samplers.get(key) ?? this.createSampler(state);
    this.#samplers.set(key, sampler);
    return sampler;
  }

  loadShader(source: ShaderSource): Promise<Shader> {
    let shader = this.#shaders.get(source);
    if (!shader) {
      shader = this.createShader(source);
      this.#shaders.set(source, shader);
      // A download that failed may work the next time.
      shader.catch(() => this.#shaders.delete(source));
    }
    return shader;
  }

  onError(listener: (message: string) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  report(message: string): void {
    if (!this.#listeners.size) console.error(message);
    for (const listener of this.#listeners) listener(message);
  }

  reportPipeline({ shader, flags = [] }: PipelineOptions, { message, line }: ShaderError): void {
    const code = line ? `\n${shader.source.wgsl.split('\n')[line - 1]}` : '';
    this.report(`The shader ${shader.source.name} [${flags.join(' ')}] failed: ${message}${code}`);
  }

  countDraw(topology: Topology | undefined, vertexCount: number, instanceCount: number): void {
    this.counters.drawCalls++;
    if (topology && topology !== 'triangle-list') return;
    this.counters.triangles += Math.floor(vertexCount / 3) * instanceCount;
  }
}
