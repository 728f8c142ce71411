// Runs benchmarks on a fresh build, or on the one that DIST_DIR names. A case is a folder in
// test/bench/ with a run.js that prints Markdown.
// Usage: npm run bench [-- cases…]. Where a case compares engines, BACKEND=webgpu or BACKEND=webgl2
// runs one half of it, and SIDES=pattern only the sides whose names match.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensurePackages, fail, root, run } from './lib/setup.js';

const scriptOf = (name) => join(root, 'test/bench', name, 'run.js');
const cases = readdirSync(join(root, 'test/bench')).filter((name) => existsSync(scriptOf(name)));
const named = process.argv.slice(2);
const unknown = named.find((name) => !cases.includes(name));
if (unknown) fail(`There is no case "${unknown}". The cases are: ${cases.join(', ')}.`);

ensurePackages();
if (!process.env.DIST_DIR && !run(process.execPath, ['scripts/build.js', '--no-types'])) {
  process.exit(1);
}
for (const name of named.length ? named : cases) {
  if (!run(process.execPath, ['--import=tsx', scriptOf(name)])) process.exitCode = 1;
  console.log();
}
