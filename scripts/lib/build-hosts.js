import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allowList, refusedAttributes } from './allow-list.js';
import { outDir } from './layout.js';
import { root } from './setup.js';

/** Adds the iframe page and the sanitisers' allow-list to the build. */
export function buildHostFiles() {
  for (const folder of ['embed', 'allow-list']) {
    cpSync(join(root, 'integrations', folder), outDir, { recursive: true });
  }
  const json = JSON.stringify(allowList);
  const module = join(outDir, 'allow-list.js');
  const code = readFileSync(module, 'utf8')
    .replace('allowList = {};', `allowList = ${json};`)
    .replace('WITHHELD = [];', `WITHHELD = ${JSON.stringify(refusedAttributes)};`);
  writeFileSync(module, code);
  writeFileSync(join(outDir, 'allow-list.json'), `${json}\n`);
}
