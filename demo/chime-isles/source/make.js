// Writes the models and sounds of Chime isles. `demo/make-assets.js` runs it too.
import { fileURLToPath } from 'node:url';
import { writeGlb } from '../../tools/write-glb.js';
import { models } from './models.js';
import { sounds } from './sounds.js';

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

for (const [name, make] of Object.entries(models))
  await writeGlb(pathOf(`models/${name}.glb`), make());
for (const [name, make] of Object.entries(sounds)) await make().write(pathOf(`sounds/${name}.ogg`));
console.log('Wrote demo/chime-isles/models and demo/chime-isles/sounds');
