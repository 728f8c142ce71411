import { ShaderError } from './pipeline.ts';

/** Resolves `#if FLAG`, `#else` and `#endif`. Dropped lines stay blank, so line numbers hold. */
export function preprocess(wgsl: string, flags: readonly string[]): string {
  const open: { line: number; taken: boolean; inElse: boolean }[] = [];
  const lines = wgsl.split('\n').map((text, index) => {
    const line = index + 1;
    if (!text.trimStart().startsWith('#')) return open.every(({ taken }) => taken) ? text : '';
    const directive = text.replace(/\/\/.*/, '').trim();
    const flag = /^#if\s+(\w+)$/.exec(directive)?.[1];
    const innermost = open.at(-1);
    if (flag) {
      open.push({ line, taken: flags.includes(flag), inElse: false });
    } else if (directive === '#else' && innermost && !innermost.inElse) {
      innermost.taken = !innermost.taken;
      innermost.inElse = true;
    } else if (directive === '#endif' && innermost) {
      open.pop();
    } else if (!/^#variant\s/.test(directive)) {
      throw new ShaderError(`Unexpected "${directive}".`, line);
    }
    return '';
  });
  if (open.length) throw new ShaderError('This #if has no #endif.', open[0].line);
  return lines.join('\n');
}

/** Names the code that `flags` choose: their order, and flags that no `#if` tests, don't count. */
export function variantKey(wgsl: string, flags: readonly string[] = []): string {
  const tested = new Set(Array.from(wgsl.matchAll(/^\s*#if\s+(\w+)/gm), (match) => match[1]));
  return [...tested]
    .filter((flag) => flags.includes(flag))
    .sort()
    .join(' ');
}

/** The empty set of flags, and those on `#variant` lines. */
export function declaredVariants(wgsl: string): string[][] {
  const lines = wgsl.matchAll(/^\s*#variant([\w \t]*)/gm);
  return [[], ...Array.from(lines, (match) => match[1].trim().split(/\s+/))];
}

export function withoutComments(wgsl: string): string {
  return wgsl.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/.+/g, ' '));
}

/** Takes preprocessed code. A shader that only writes depth may have no fragment stage. */
export function hasFragmentStage(code: string): boolean {
  return /\bfn\s+fragmentMain\b/.test(withoutComments(code));
}
