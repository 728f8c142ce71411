import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import license from 'rollup-plugin-license';
import { chunkFileName } from './scripts/lib/chunk-names.js';
import { copiesPlugin } from './scripts/lib/copies-plugin.js';
import { decoderPlugin } from './scripts/lib/decoder-plugin.js';
import { directImportsPlugin } from './scripts/lib/direct-imports-plugin.js';
import { dockStylesPlugin } from './scripts/lib/dock-styles-plugin.js';
import { helpPlugin } from './scripts/lib/help-plugin.js';
import { entries, outDir } from './scripts/lib/layout.js';
import { manualChunks } from './scripts/lib/manual-chunks.js';
import { optionalInkPlugin } from './scripts/lib/optional-ink-plugin.js';
import { parallelImportsPlugin } from './scripts/lib/parallel-imports-plugin.js';
import { privateNamesPlugin } from './scripts/lib/private-names-plugin.js';
import { rapierPlugin } from './scripts/lib/rapier-plugin.js';
import { shaderPlugin } from './scripts/lib/shader-plugin.js';

/** Cycles inside a dependency are its own business. */
function isHarmless({ code, ids }) {
  return code === 'CIRCULAR_DEPENDENCY' && ids.every((id) => id.includes('node_modules'));
}

function onLog(level, log, handle) {
  if (!isHarmless(log)) handle(level === 'warn' ? 'error' : level, log);
}

const browser = {
  input: entries,
  // Lets an entry hold the code it shares, which saves a request for a facade.
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: outDir,
    format: 'es',
    sourcemap: true,
    manualChunks: manualChunks(),
    onlyExplicitManualChunks: true,
    chunkFileNames: chunkFileName,
    assetFileNames: 'chunks/[name]-[hash][extname]',
  },
  plugins: [
    directImportsPlugin(),
    copiesPlugin(),
    shaderPlugin(),
    decoderPlugin(),
    dockStylesPlugin(),
    rapierPlugin(),
    helpPlugin(),
    parallelImportsPlugin(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    commonjs(),
    esbuild({ target: 'es2022' }),
    privateNamesPlugin(),
    terser({
      ecma: 2020,
      // `reduce_funcs` would turn a function with one caller into a new closure at each call.
      compress: { passes: 2, keep_fargs: false, reduce_funcs: false },
      format: { comments: false, wrap_func_args: false },
    }),
    license({ thirdParty: { output: join(outDir, 'THIRD-PARTY-LICENSES.txt') } }),
  ],
  onLog,
};

/** The command line reads the declarations, and needs none of the code that they load on demand. */
const withoutLazyCode = {
  name: 'without-lazy-code',
  resolveDynamicImport: (_, importer) => (importer.includes('node_modules') ? null : false),
};

const commandLine = {
  input: 'src/cli/main.ts',
  // Lit's build for Node reads `this` at the top of a module.
  context: 'globalThis',
  output: { file: join(outDir, 'cli/game-elements.js'), banner: '#!/usr/bin/env node' },
  plugins: [
    directImportsPlugin(),
    withoutLazyCode,
    optionalInkPlugin(),
    nodeResolve({ preferBuiltins: true, exportConditions: ['node'] }),
    commonjs(),
    esbuild({ target: 'es2022' }),
    license({ thirdParty: { output: join(outDir, 'cli/THIRD-PARTY-LICENSES.txt') } }),
  ],
  onLog,
};

export default [browser, commandLine];
