import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { entries, outDir } from './layout.js';
import { root, run } from './setup.js';

/** Helper types stay private on purpose, and types have no order to run in. */
const isHarmless = ({ code, message }) =>
  message.includes('private shared type') || code === 'CYCLIC_CROSS_CHUNK_REEXPORT';

function onLog(level, log, handle) {
  if (!isHarmless(log)) handle(level === 'warn' ? 'error' : level, log);
}

/** The types of elements are merged from these two, so an entry that hands one out needs both. */
const ELEMENT_ENTRIES = ['game-elements', 'engine'];
const STANDALONE_ENTRIES = ['ecs', 'math'];

function bannerOf({ name, isEntry }) {
  const needed = isEntry && !STANDALONE_ENTRIES.includes(name) ? ELEMENT_ENTRIES : [];
  return [
    // Rapier's classes are disposable, whatever the consumer's target is.
    '/// <reference lib="esnext.disposable" />',
    ...needed.filter((other) => other !== name).map((other) => `import './${other}.js';`),
  ].join('\n');
}

/** Writes the entries' declarations, with those of the packages they mention folded in. */
export async function buildTypes() {
  // Inside the project, where the declarations find those packages.
  const scratch = mkdtempSync(join(root, 'node_modules/.types-'));
  try {
    if (!run(process.execPath, ['node_modules/typescript/bin/tsc', '--outDir', scratch])) {
      throw new Error('The types have errors.');
    }
    const input = Object.fromEntries(
      Object.entries(entries).map(([name, path]) => [
        name,
        join(scratch, path.replace(/\.ts$/, '.d.ts')),
      ]),
    );
    const bundle = await rollup({ input, plugins: [dts({ respectExternal: true })], onLog });
    rmSync(join(outDir, 'types'), { recursive: true, force: true });
    await bundle.write({
      dir: join(outDir, 'types'),
      chunkFileNames: 'shared-[hash].d.ts',
      banner: bannerOf,
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
