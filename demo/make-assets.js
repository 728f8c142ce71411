// Makes the demos' models, textures and sounds. They are seeded, so each run writes the same files.
// Usage: node demo/make-assets.js
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { barrel } from './barrel-yard/source/barrel.js';
import { door, yard } from './barrel-yard/source/yard.js';
import { duskSky } from './outline/source/sky.js';
import './chime-isles/source/make.js';
import './platformer/source/make.js';
import './snow-trail/source/make.js';
import { writeGlb } from './tools/write-glb.js';
import { robot } from './viewer/source/robot.js';

const models = {
  'barrel-yard/yard.glb': yard,
  'barrel-yard/barrel.glb': barrel,
  'barrel-yard/door.glb': door,
};

for (const [path, make] of Object.entries(models)) {
  await writeGlb(fileURLToPath(new URL(path, import.meta.url)), await make());
  console.log(`Wrote demo/${path}`);
}

await writeFile(new URL('viewer/robot.glb', import.meta.url), await robot());
console.log('Wrote demo/viewer/robot.glb');

await writeFile(new URL('outline/dusk.jpg', import.meta.url), duskSky());
console.log('Wrote demo/outline/dusk.jpg');
