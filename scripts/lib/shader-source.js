import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { tsImport } from 'tsx/esm/api';

const { withoutComments } = await tsImport('../../src/gpu/preprocess.ts', import.meta.url);

function compact(line) {
  return line
    .replace(/\s+/g, ' ')
    .replace(/ ?([{}()[\],;:]) ?/g, '$1')
    .trim();
}

/** A shader's text with its includes in place and nothing to spare, and the files that it took. */
export function readShader(entry) {
  const files = new Set();
  function linesOf(file) {
    if (files.has(file)) return [];
    files.add(file);
    return withoutComments(readFileSync(file, 'utf8'))
      .split('\n')
      .flatMap((line) => {
        const included = /^\s*#include\s+"(.+)"/.exec(line)?.[1];
        return included ? linesOf(resolve(dirname(file), included)) : compact(line) || [];
      });
  }
  return { wgsl: `${linesOf(resolve(entry)).join('\n')}\n`, files: [...files] };
}
