// Writes the part of the build that derives from the declarations. It imports TypeScript, so the
// build runs it under tsx. With the argument `types`, it completes those too.
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildHostFiles } from './build-hosts.js';
import { htmlData } from './html-data.js';
import { outDir } from './layout.js';
import { propertyTypes, reactTypes, vueTypes } from './tag-types.js';

buildHostFiles();
writeFileSync(join(outDir, 'html-data.json'), JSON.stringify(htmlData()));
if (process.argv.includes('types')) {
  appendFileSync(join(outDir, 'types/game-elements.d.ts'), propertyTypes());
  writeFileSync(join(outDir, 'types/react.d.ts'), reactTypes());
  writeFileSync(join(outDir, 'types/vue.d.ts'), vueTypes());
}
