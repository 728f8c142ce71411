import { relative } from 'node:path';
import { tsImport } from 'tsx/esm/api';

const load = (path) => tsImport(`../../src/gpu/${path}`, import.meta.url);
const { declaredVariants, variantKey } = await load('preprocess.ts');
const { translate } = await load('webgl2/translate.ts');

const functionPattern = /^(\w+(?:\[\d+\])* \w+)(\(.*\{\n[^]*?\n\})/gm;

/**
 * naga numbers names across a whole module, so one `#if` changes them everywhere after it.
 * Numbered within each function, they are the same in every variant.
 */
function renumberLocals(glsl) {
  const globals = new Set(
    glsl
      .replace(functionPattern, '$1')
      .replace(/^struct \w+ \{[^}]*/gm, (struct) => struct.split('{')[0])
      .match(/\w+/g),
  );
  return glsl.replace(functionPattern, (_, head, rest) => {
    const names = new Map();
    const renamed = rest.replace(/(?<![.\w])(?:_e\d+|[a-z]\w*_\d+)\b/gi, (name) => {
      if (globals.has(name)) return name;
      if (!names.has(name)) names.set(name, `_${names.size}`);
      return names.get(name);
    });
    return head + renamed;
  });
}

function compactLines(glsl) {
  return renumberLocals(glsl)
    .split('\n')
    .map((line) => line.trim().replace(/ ?([=,{}*/]) ?/g, '$1'))
    .filter(Boolean);
}

/** Pairs of start and count in `pool`, which gains the lines that it lacks. */
function runsOf(lines, pool) {
  const runs = [];
  for (let next = 0; next < lines.length;) {
    let best = { start: pool.length, count: 0 };
    for (
      let start = pool.indexOf(lines[next]);
      start >= 0;
      start = pool.indexOf(lines[next], start + 1)
    ) {
      let count = 1;
      while (next + count < lines.length && pool[start + count] === lines[next + count]) count++;
      if (count > best.count) best = { start, count };
    }
    // Pointing at a short repeat takes more bytes than gzip needs for the repeat itself.
    if (best.count < 3) best = { start: pool.push(lines[next]) - 1, count: 1 };
    if (runs.at(-2) + runs.at(-1) === best.start) runs[runs.length - 1] += best.count;
    else runs.push(best.start, best.count);
    next += best.count;
  }
  return runs;
}

function translateVariant(file, wgsl, flags) {
  try {
    return translate(wgsl, flags);
  } catch (error) {
    const variant = flags.length ? `#variant ${flags.join(' ')}` : 'no flags';
    const code = error.line ? `\n  at: ${wgsl.split('\n')[error.line - 1]}` : '';
    const subject = `${relative('.', file)} (${variant})`;
    throw new Error(`${subject} does not translate to GLSL: ${error.message}${code}`, {
      cause: error,
    });
  }
}

/**
 * The `PackedGlsl` of a shader, whose lines begin with `known`. A compute shader is for WebGPU
 * alone, and gets no variants.
 */
export function packedGlsl(file, wgsl, known = []) {
  const packed = { lines: [...known], variants: {} };
  if (wgsl.includes('@compute') && !/@vertex|@fragment/.test(wgsl)) return packed;
  for (const flags of declaredVariants(wgsl)) {
    const stages = translateVariant(file, wgsl, flags).map(compactLines);
    packed.variants[variantKey(wgsl, flags)] = stages.map((lines) => runsOf(lines, packed.lines));
  }
  return packed;
}
