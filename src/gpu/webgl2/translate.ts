// Runs in the build for our own shaders, and in the browser for those that users write.
import { NagaError, init, parseWgsl, validate, writeGlsl } from 'naga-wasm';
import { ShaderError } from '../pipeline.ts';
import { hasFragmentStage, preprocess } from '../preprocess.ts';
import { samplerPairs } from './sampler-pairs.ts';

let loading: Promise<unknown> | undefined;

/** Fetches naga's wasm. Node has it without asking. */
export async function loadTranslator(): Promise<void> {
  try {
    await (loading ??= init());
  } catch (error) {
    loading = undefined;
    throw error;
  }
}

// naga writes these without complaint, although they came after GLSL ES 3.00.
const laterBuiltIn =
  /\b(bitCount|bitfield(?:Extract|Insert|Reverse)|find[LM]SB|frexp|ldexp|textureGather\w*)\(/;

/**
 * Gives resources names that say what to bind: `ub_GROUP_BINDING_vs` for a uniform block, and
 * `at_GROUP_BINDING_vs` for a texture, with its sampler's group and binding before the stage.
 */
function nameResources(glsl: string, pairs: Map<string, string>): string {
  return glsl
    .replace(/_group_(\d+)_binding_(\d+)(_[vf]s)/g, (_, group, binding, stage) => {
      const place = `${group}_${binding}`;
      return `at_${pairs.has(place) ? `${place}_${pairs.get(place)}` : place}${stage}`;
    })
    .replace(/uniform \w+ (\{ [^}]*\bat(_\w+))/g, 'uniform ub$2 $1');
}

function finish(glsl: string, code: string, entryPoint: string): string {
  const missing = laterBuiltIn.exec(glsl)?.[1];
  if (missing) throw new ShaderError(`WebGL2 has no ${missing}(), which ${entryPoint} needs.`);
  const valid = glsl.replace('invariant gl_FragCoord;', '');
  return nameResources(valid, samplerPairs(code, entryPoint));
}

function explain({ message, formatted }: NagaError): ShaderError {
  // The first place is the whole function, when there are several: the last is the fault itself.
  const marked = Array.from(formatted.matchAll(/^ *(\d+) │.*\n *│[ │]*\^/gm)).at(-1);
  const line = (marked ?? /wgsl:(\d+)/.exec(formatted))?.[1];
  const causes = Array.from(formatted.matchAll(/^ *= (.+)/gm), (match) => match[1]);
  return new ShaderError([message, ...causes].join(': '), Number(line) || undefined);
}

/** The GLSL ES 3.00 of the vertex stage and, if there is one, the fragment stage. */
export function translate(wgsl: string, flags: readonly string[]): string[] {
  const code = preprocess(wgsl, flags);
  const stages = hasFragmentStage(code) ? (['vertex', 'fragment'] as const) : (['vertex'] as const);
  let module, info;
  try {
    const parsed = (module = parseWgsl(code));
    const checked = (info = validate(parsed));
    return stages.map((stage) => {
      const entryPoint = `${stage}Main`;
      // By default naga also turns Y over, which puts row 0 at the top as on WebGPU.
      const options = { stage, entryPoint, flags: { forcePointSize: true } };
      return finish(
        writeGlsl(parsed, checked, { ...options, version: '300 es' }),
        code,
        entryPoint,
      );
    });
  } catch (error) {
    throw error instanceof NagaError ? explain(error) : error;
  } finally {
    info?.free();
    module?.free();
  }
}
