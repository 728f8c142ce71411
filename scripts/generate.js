// Writes the files that derive from the declarations. With --check, fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest } from './lib/manifest.js';
import { reference } from './lib/reference.js';
import { fail, root } from './lib/setup.js';

const files = {
  'custom-elements.json': `${JSON.stringify(manifest(), null, 2)}\n`,
  'docs/reference.md': reference(),
};

for (const [name, content] of Object.entries(files)) {
  const path = join(root, name);
  if (!process.argv.includes('--check')) writeFileSync(path, content);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== content) {
    fail(`${name} is stale: run npm run generate.`);
  }
}
