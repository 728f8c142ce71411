import { ShaderError, type Shader, type ShaderSource } from '../pipeline.ts';
import { hasFragmentStage, preprocess, variantKey } from '../preprocess.ts';

export interface Variant {
  readonly module: GPUShaderModule;
  readonly hasFragment: boolean;
  /** Resolves with what is wrong with the code, if anything. */
  readonly problem: Promise<ShaderError | undefined>;
}

/** Closes an error scope. Some browsers reject when the device is lost, which is no error here. */
export function scopedError(gpu: GPUDevice): Promise<GPUError | null> {
  return gpu.popErrorScope().catch(() => null);
}

async function explain(module: GPUShaderModule, error: GPUError): Promise<ShaderError> {
  const { messages } = await module.getCompilationInfo();
  const first = messages.find(({ type }) => type === 'error');
  return new ShaderError((first ?? error).message, first?.lineNum || undefined);
}

export class WebGpuShader implements Shader {
  readonly source: ShaderSource;
  readonly #gpu: GPUDevice;
  readonly #variants = new Map<string, Variant>();

  constructor(gpu: GPUDevice, source: ShaderSource) {
    this.#gpu = gpu;
    this.source = source;
  }

  variant(flags: readonly string[] = []): Variant {
    const key = variantKey(this.source.wgsl, flags);
    const variant = this.#variants.get(key) ?? this.#compile(flags);
    this.#variants.set(key, variant);
    return variant;
  }

  #compile(flags: readonly string[]): Variant {
    const code = preprocess(this.source.wgsl, flags);
    this.#gpu.pushErrorScope('validation');
    const module = this.#gpu.createShaderModule({ label: this.source.name, code });
    const problem = scopedError(this.#gpu).then((error) =>
      error ? explain(module, error) : undefined,
    );
    return { module, problem, hasFragment: hasFragmentStage(code) };
  }
}
