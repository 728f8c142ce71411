// Makes modules of .wgsl files, for the build and for the test server.
//   import mesh from './mesh.wgsl'        a ShaderSource, with its GLSL in a chunk of its own
//   import text from './mesh.wgsl?text'   the WGSL alone, to splice users' code into
//
// Rules for shader authors:
// - The entry points are `vertexMain` and `fragmentMain`; a depth-only shader may omit the second.
// - `#include "lib/x.wgsl"` is relative and counts once, so keep it outside any `#if`. Files in
//   lib/ are only included. Comments and spare white space are gone from what is imported.
// - `#include <name>` takes one library of shaders/public, as docs/drawing.md describes. Its text
//   is a module of its own, which the shaders that include it share.
// - `#if FLAG`, `#else` and `#endif` choose code. List every set of flags that a pipeline uses on a
//   line such as `#variant SKINNED CUTOUT`; the empty set is always there. Those of
//   included files do not count.
// - No storage buffers, overrides, f16, `textureGather`, `textureNumLevels` or multisampled reads.
// - No bit counting or bit fields, `frexp` or `ldexp`; no `select` of integer vectors by a vector;
//   no `%` of negative integers.
// - Sample each texture through one sampler, and use at most 16 textures in a stage.
// - Read `texture_depth_*` only with `textureSampleCompare` or `textureSampleCompareLevel`. For
//   depth values, bind the texture as `data` and `textureLoad` from a `texture_2d<f32>`.
// - Write flat varyings as `@interpolate(flat, either)`, and give all corners the same value.
// - Uniform structs follow std140: no `@size`, `@align` or two-row matrices, and array elements
//   and nested structs in multiples of 16 bytes. One holds at most 16 KiB.
// - Write `@group` and `@binding` as plain numbers, and texture and sampler types without aliases.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { root } from './setup.js';
import { readShader } from './shader-source.js';

const shaderId = /^(.+\.wgsl)(?:\?(text|glsl))?$/;

const MESH_LIBRARY = join(root, 'shaders/public/mesh.wgsl');
const MESH_SHADER = join(root, 'shaders/mesh-extended.wgsl');

const specifier = (importer, file, form) =>
  JSON.stringify(`./${relative(dirname(importer), file)}?${form}`);

async function translated(file, knownLines) {
  const { packedGlsl } = await import('./shader-glsl.js');
  const { wgsl, library } = readShader(file);
  return packedGlsl(file, wgsl + (library ? readShader(library).wgsl : ''), knownLines);
}

async function glslModule(file, library) {
  if (library !== MESH_LIBRARY || file === MESH_SHADER) {
    return `export default ${JSON.stringify(await translated(file))};`;
  }
  // An effect has nearly all of its lines in common with the mesh shader, and borrows them.
  const mesh = await translated(MESH_SHADER);
  const { lines, variants } = await translated(file, mesh.lines);
  return `import mesh from ${specifier(file, MESH_SHADER, 'glsl')};
    export default {
      lines: mesh.lines.concat(${JSON.stringify(lines.slice(mesh.lines.length))}),
      variants: ${JSON.stringify(variants)},
    };`;
}

async function shaderModule(file, form, watch) {
  const { wgsl, files, library } = readShader(file);
  files.forEach(watch);
  if (form === 'glsl') return glslModule(file, library);
  const imports = library ? `import library from ${specifier(file, library, 'text')};` : '';
  const text = JSON.stringify(wgsl) + (library ? ' + library' : '');
  if (form === 'text') return `${imports} export default ${text};`;
  return `${imports} export default {
    name: ${JSON.stringify(basename(file, '.wgsl'))},
    wgsl: ${text},
    glsl: () => import(${specifier(file, file, 'glsl')}),
  };`;
}

/** naga's loader, pointed at a copy of its wasm among the build's files. */
function nagaWithItsWasm(rollup, id) {
  const source = readFileSync(join(id, '../naga_bg.wasm'));
  const wasm = rollup.emitFile({ type: 'asset', name: 'naga.wasm', source });
  return readFileSync(id, 'utf8').replace(
    "new URL('naga_bg.wasm', import.meta.url)",
    `import.meta.ROLLUP_FILE_URL_${wasm}`,
  );
}

/** For rollup. */
export function shaderPlugin() {
  return {
    name: 'shaders',
    resolveId: {
      order: 'pre',
      handler: (source, importer) =>
        importer && source.startsWith('.') && shaderId.test(source)
          ? join(importer, '..', source)
          : null,
    },
    load(id) {
      if (/naga-wasm.dist.wasm.naga\.js$/.test(id)) return nagaWithItsWasm(this, id);
      const [, file, form] = shaderId.exec(id) ?? [];
      return file ? shaderModule(file, form, (path) => this.addWatchFile(path)) : null;
    },
  };
}

/** For @web/test-runner. A shader is translated only when its GLSL is asked for. */
export function shaderServerPlugin() {
  let rootDir;
  return {
    name: 'shaders',
    serverStart({ config }) {
      rootDir = config.rootDir;
    },
    resolveImport: ({ source }) => (shaderId.test(source) ? source : undefined),
    async serve(context) {
      if (!context.path.endsWith('.wgsl')) return undefined;
      const form = ['text', 'glsl'].find((name) => name in context.query);
      // As a module that throws, a failure reaches the test that caused it.
      const body = await shaderModule(join(rootDir, context.path), form, () => {}).catch(
        (error) => `export default null; throw new Error(${JSON.stringify(error.message)});`,
      );
      return { body, type: 'js' };
    },
  };
}
