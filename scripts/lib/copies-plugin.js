// Rollup keeps each module once, in one chunk, with all that any part uses of it. In two cases a
// tree-shaken copy is the better buy. A copied module must hold no state that others need.
// - The entry script has its own helpers, so that it is one request and no chunk imports it.
// - Each part that loads on demand has its own gl-matrix, so that the engine's holds only what the
//   engine calls.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { directImportsPlugin } from './direct-imports-plugin.js';
import { entries } from './layout.js';
import { drawnWorld } from './manual-chunks.js';
import { root } from './setup.js';

// The ending tells the other plugins which language it is.
const MARK = /\?copy=([\w-]+)\.[jt]s$/;
const ENTRY = join(root, entries['game-elements']);

export const originalOf = (id) => id.replace(MARK, '');

/** The files that these import statically, which rollup knows only once it is too late. */
async function filesUnder(entryPoints) {
  const { transform } = directImportsPlugin();
  const stopEarly = (esbuild) => {
    esbuild.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'dynamic-import' || !path.endsWith('.ts') ? { external: true } : null,
    );
    esbuild.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: transform(readFileSync(path, 'utf8'), path).code,
      loader: 'ts',
    }));
  };
  const { metafile } = await build({
    ...{ entryPoints, absWorkingDir: root, outdir: 'unused', write: false },
    ...{ bundle: true, format: 'esm', metafile: true },
    plugins: [{ name: 'static-only', setup: stopEarly }],
  });
  return new Set(Object.keys(metafile.inputs).map((path) => join(root, path)));
}

export function copiesPlugin() {
  let core;
  function ownerOf(source, importer) {
    if (importer === ENTRY) return 'entry';
    if (MARK.test(importer)) return MARK.exec(importer)[1];
    if (source !== 'gl-matrix' || core.has(importer)) return undefined;
    return relative(root, dirname(importer)).replace(/\W/g, '-');
  }
  return {
    name: 'copies',
    async buildStart() {
      core = await filesUnder([drawnWorld.session, drawnWorld.renderer]);
    },
    resolveDynamicImport(source, importer) {
      return MARK.test(importer) ? this.resolve(source, originalOf(importer)) : null;
    },
    async resolveId(source, importer) {
      const owner = importer && ownerOf(source, importer);
      if (!owner) return null;
      const resolved = await this.resolve(source, originalOf(importer));
      return { ...resolved, id: `${resolved.id}?copy=${owner}${resolved.id.slice(-3)}` };
    },
    load(id) {
      // The entry script only reads attributes. The engine reports what is wrong with them.
      if (id.endsWith('suggest.ts?copy=entry.ts')) return "export const didYouMean = () => '';";
      return MARK.test(id) ? readFileSync(originalOf(id), 'utf8') : null;
    },
    transform(code, id) {
      if (!id.includes('gl-matrix')) return null;
      // Its few functions with scratch space would stay even where nothing calls them.
      return {
        code: code.replace(/^export var \w+ = (?=function)/gm, '$&/*#__PURE__*/'),
        map: null,
      };
    },
  };
}
