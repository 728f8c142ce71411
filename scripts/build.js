// Builds dist/, or the folder that DIST_DIR names.
// Usage: npm run build [-- --no-types]
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { outDir } from './lib/layout.js';
import { ensurePackages, fail, root, run } from './lib/setup.js';

ensurePackages();
process.chdir(root);
const { rollup } = await import('rollup');
const { default: configs } = await import('../rollup.config.mjs');
const { buildTypes } = await import('./lib/build-types.js');

try {
  const bundles = [];
  for (const config of configs) bundles.push(await rollup(config));
  for (const folder of ['chunks', 'cli']) {
    rmSync(join(outDir, folder), { recursive: true, force: true });
  }
  for (const [index, bundle] of bundles.entries()) {
    await bundle.write(configs[index].output);
    await bundle.close();
  }
  chmodSync(join(outDir, 'cli/game-elements.js'), 0o755);
  cpSync('src/cli/starter', join(outDir, 'cli/starter'), { recursive: true });
  const withTypes = !process.argv.includes('--no-types');
  if (withTypes) await buildTypes();
  const derive = ['--import=tsx', 'scripts/lib/write-derived.js', ...(withTypes ? ['types'] : [])];
  if (!run(process.execPath, derive)) throw new Error('The declarations could not be read.');
} catch (error) {
  fail(`The build failed: ${error.message}\n${error.frame ?? ''}`);
}
