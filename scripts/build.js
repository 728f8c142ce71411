// Builds dist/, or the folder that DIST_DIR names.
// Usage: npm run build [-- --no-types]
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { outDir } from './lib/layout.js';
import { ensurePackages, fail, root, run } from './lib/setup.js';

ensurePackages();
process.chdir(root);
const { rollup } = await import('rollup');
const { default: config } = await import('../rollup.config.mjs');

try {
  const bundle = await rollup(config);
  rmSync(join(outDir, 'chunks'), { recursive: true, force: true });
  await bundle.write(config.output);
  await bundle.close();
} catch (error) {
  fail(`The build failed: ${error.message}\n${error.frame ?? ''}`);
}

if (!process.argv.includes('--no-types')) {
  const tsc = ['node_modules/typescript/bin/tsc', '--outDir', join(outDir, 'types')];
  if (!run(process.execPath, tsc)) fail('The build failed: the types have errors.');
}
