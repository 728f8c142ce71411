// Builds dist/, or the folder that DIST_DIR names.
// Usage: npm run build [-- --no-types]
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { outDir } from './lib/layout.js';
import { ensurePackages, fail, root } from './lib/setup.js';

ensurePackages();
process.chdir(root);
const { rollup } = await import('rollup');
const { default: config } = await import('../rollup.config.mjs');
const { buildHostFiles } = await import('./lib/build-hosts.js');
const { buildTypes } = await import('./lib/build-types.js');

try {
  const bundle = await rollup(config);
  rmSync(join(outDir, 'chunks'), { recursive: true, force: true });
  await bundle.write(config.output);
  await bundle.close();
  await buildHostFiles();
  if (!process.argv.includes('--no-types')) await buildTypes();
} catch (error) {
  fail(`The build failed: ${error.message}\n${error.frame ?? ''}`);
}
