// Writes the land, models and sounds of Snow Trail. `demo/make-assets.js` runs it too.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { MeshBuilder } from '../../tools/mesh-builder.js';
import { seededRandom } from '../../tools/random.js';
import { writeFigure } from '../../tools/write-figure.js';
import { writeGlb } from '../../tools/write-glb.js';
import { hare } from './hare.js';
import { heightmap } from './land.js';
import { owl } from './owl.js';
import * as props from './props.js';
import { nightSky } from './sky.js';
import { sounds } from './sounds.js';
import { wren } from './wren.js';

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

await writeFile(pathOf('valley.png'), heightmap());
await writeFile(pathOf('sky.jpg'), nightSky());
for (const [name, shape] of Object.entries(props)) {
  const mesh = new MeshBuilder();
  shape(mesh, seededRandom(8));
  await writeGlb(pathOf(`models/${name}.glb`), [{ name, mesh }]);
}
for (const [name, figure] of Object.entries({ wren, hare, owl })) {
  await writeFigure(pathOf(`models/${name}.glb`), figure);
}
for (const [name, record] of Object.entries(sounds)) {
  await record().write(pathOf(`sounds/${name}.ogg`));
}
console.log('Wrote demo/snow-trail');
