import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';

const { withoutComments } = await tsImport('../../src/gpu/preprocess.ts', import.meta.url);

const LIBRARIES = fileURLToPath(new URL('../../shaders/public', import.meta.url));

function compact(line) {
  return line
    .replace(/\s+/g, ' ')
    .replace(/ ?([{}()[\],;:]) ?/g, '$1')
    .replace(/(?<=[\w)\]]) ?([-+*/]=?|=|->) (?=[\w(])/g, '$1')
    .trim();
}

/**
 * A shader's text with its own includes in place and nothing to spare, the files that it took, and
 * the path of the library that belongs after it.
 */
export function readShader(entry) {
  const files = new Set();
  let library;
  function linesOf(file, isIncluded) {
    if (files.has(file)) return [];
    files.add(file);
    return withoutComments(readFileSync(file, 'utf8'))
      .split('\n')
      .flatMap((line) => {
        const [, path, name] = /^\s*#include\s+(?:"(.+)"|<(.+)>)/.exec(line) ?? [];
        if (path) return linesOf(resolve(dirname(file), path), true);
        if (name) {
          if (library) throw new Error(`${entry} includes more than one library.`);
          library = resolve(LIBRARIES, `${name}.wgsl`);
          return [];
        }
        return isIncluded && line.startsWith('#variant') ? [] : compact(line) || [];
      });
  }
  const wgsl = `${linesOf(resolve(entry), false).join('\n')}\n`;
  return { wgsl, files: [...files], library };
}
