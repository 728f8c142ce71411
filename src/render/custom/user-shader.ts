import { ShaderError, type ShaderSource } from '../../gpu/pipeline.ts';
import { withoutComments } from '../../gpu/preprocess.ts';
import { messageOf } from '../../schema/text.ts';

/** A shader whose last part is a user's code. */
interface UserShader extends ShaderSource {
  readonly linesAhead?: number;
}

const sources = new Map<string, UserShader>();

export function defines(code: string, name: string): boolean {
  return new RegExp(String.raw`\bfn\s+${name}\b`).test(withoutComments(code));
}

/** The same text gives the same source, so that a device compiles it once. */
export function userShader(name: string, ours: readonly string[], theirs: string): ShaderSource {
  // Only the variants in use are worth translating.
  const ahead = ours.join('\n').replace(/^#variant.*/gm, '');
  const wgsl = `${ahead}\n${theirs}`;
  const source = sources.get(wgsl) ?? { name, wgsl, linesAhead: ahead.split('\n').length };
  sources.set(wgsl, source);
  return source;
}

/** Says what is wrong, and where in the user's own code if the fault lies there. */
export function explain(error: unknown, source?: UserShader): string {
  const message = messageOf(error);
  if (!source || !(error instanceof ShaderError) || !error.line) return message;
  const text = source.wgsl.split('\n')[error.line - 1]?.trim();
  const line = error.line - (source.linesAhead ?? 0);
  return `${line > 0 ? `line ${line}: ` : ''}${message}\n${text}`;
}
