import { ShaderError, type PackedGlsl, type Shader, type ShaderSource } from '../pipeline.ts';
import { declaredVariants, variantKey } from '../preprocess.ts';
import { GlProgram } from './program.ts';
import type { GlState } from './state.ts';

/** Gives the GLSL of each stage for a variant's key. */
type GlslLookup = (key: string) => readonly string[];

function unpack({ lines, variants }: PackedGlsl, key: string): string[] {
  if (!(key in variants)) throw new ShaderError(`It has no line "#variant ${key}".`);
  return variants[key].map((runs) => {
    let glsl = '';
    for (let i = 0; i < runs.length; i += 2) {
      glsl += `${lines.slice(runs[i], runs[i] + runs[i + 1]).join('\n')}\n`;
    }
    return glsl;
  });
}

async function loadGlsl({ wgsl, glsl }: ShaderSource): Promise<GlslLookup> {
  if (glsl) {
    const packed = (await glsl()).default;
    return (key) => unpack(packed, key);
  }
  const { loadTranslator, translate } = await import('./translate.ts');
  await loadTranslator();
  const declared = new Map(
    declaredVariants(wgsl).map((flags) => [variantKey(wgsl, flags), translate(wgsl, flags)]),
  );
  return (key) => declared.get(key) ?? translate(wgsl, key.split(' '));
}

export class GlShader implements Shader {
  readonly source: ShaderSource;
  readonly #state: GlState;
  readonly #glsl: GlslLookup;
  readonly #programs = new Map<string, GlProgram>();

  static async load(state: GlState, source: ShaderSource): Promise<GlShader> {
    return new GlShader(state, source, await loadGlsl(source));
  }

  private constructor(state: GlState, source: ShaderSource, glsl: GlslLookup) {
    this.#state = state;
    this.source = source;
    this.#glsl = glsl;
  }

  /** Throws a `ShaderError`. */
  program(flags?: readonly string[]): GlProgram {
    const key = variantKey(this.source.wgsl, flags);
    const program = this.#programs.get(key) ?? new GlProgram(this.#state, this.#glsl(key));
    this.#programs.set(key, program);
    return program;
  }
}
