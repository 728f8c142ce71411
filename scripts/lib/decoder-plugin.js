// Provides `decoder:draco` and `decoder:basis`, for the build and for the test server.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decoderLicenses, decoders, decoderSource, mendParseExr } from './decoder-sources.js';
import { root } from './setup.js';

const nameAfter = (prefix, id) => Object.keys(decoders).find((name) => id === prefix + name);

/** For rollup. Each wasm becomes a file beside the chunks. */
export function decoderPlugin() {
  return {
    name: 'decoders',
    resolveId: {
      order: 'pre',
      handler: (source) => (nameAfter('decoder:', source) ? `\0${source}` : null),
    },
    load(id) {
      const name = nameAfter('\0decoder:', id);
      if (!name) return null;
      const source = readFileSync(join(root, decoders[name].wasm));
      const file = this.emitFile({ type: 'asset', name: `${name}.wasm`, source });
      return decoderSource(name, `import.meta.ROLLUP_FILE_URL_${file}`);
    },
    transform(code, id) {
      const mended = mendParseExr(id, code);
      // No line moves, so the source map stays true.
      return mended && { code: mended, map: null };
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'DECODER-LICENSES.txt', source: decoderLicenses() });
    },
  };
}

/** For @web/test-runner. */
export function decoderServerPlugin() {
  return {
    name: 'decoders',
    resolveImport({ source }) {
      const name = nameAfter('decoder:', source);
      return name && `/__decoders__/${name}`;
    },
    transform: ({ path, body }) => mendParseExr(path, body),
    serve({ path }) {
      const name = nameAfter('/__decoders__/', path);
      return name && { body: decoderSource(name, `'/${decoders[name].wasm}'`), type: 'js' };
    },
  };
}
