// Builds dist/, and then the add-on and the plugin as zip files in integrations/dist/.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './lib/setup.js';

if (!run(process.execPath, ['scripts/build.js', '--no-types'])) process.exit(1);
const { blenderZip, wordpressZip } = await import('./lib/integration-zips.js');

mkdirSync(join(root, 'integrations/dist'), { recursive: true });
for (const [host, zip] of Object.entries({ blender: blenderZip, wordpress: wordpressZip })) {
  const path = `integrations/dist/game-elements-${host}.zip`;
  writeFileSync(join(root, path), zip());
  console.log(`Wrote ${path}`);
}
