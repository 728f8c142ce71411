// Writes the platformer's models and sounds.
import { fileURLToPath } from 'node:url';
import { MeshBuilder } from '../../tools/mesh-builder.js';
import { writeGlb } from '../../tools/write-glb.js';
import { writeFox } from './fox.js';
import { clouds, crystals, palm, pillar, surroundings, themes } from './land.js';
import * as props from './props.js';
import { sounds } from './sounds.js';

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const models = { ...props, clouds, crystals, palm };
for (const [name, theme] of Object.entries(themes)) {
  models[name] = (mesh) => surroundings(mesh, theme, name === 'ember');
  models[`${name}-rock`] = (mesh) => pillar(mesh, theme, 1.5, 2);
  models[`${name}-isle`] = (mesh) => pillar(mesh, theme, 4, 2);
  models[`${name}-tower`] = (mesh) => pillar(mesh, theme, 4, 6);
}

for (const [name, shape] of Object.entries(models)) {
  const mesh = new MeshBuilder();
  shape(mesh);
  await writeGlb(pathOf(`models/${name}.glb`), [{ name, mesh }]);
}
await writeFox(pathOf('models/fox.glb'));
for (const [name, record] of Object.entries(sounds)) {
  await record().write(pathOf(`sounds/${name}.ogg`));
}
console.log('Wrote demo/platformer/models and demo/platformer/sounds');
