// Usage: npm run bench -- characters. MODEL=path/to/file.glb CLIP=name uses another character.
import { readFileSync } from 'node:fs';
import { BABYLON, compareSides, PLAYCANVAS, THREE } from '../support/compare.js';
import { creature } from './creature.js';
import { COUNT } from './crowd.js';

const { MODEL, CLIP: clip = 'Swim' } = process.env;
const bytes = Buffer.from(MODEL ? readFileSync(MODEL) : creature());
const model = `data:model/gltf-binary;base64,${bytes.toString('base64')}`;

await compareSides({
  title: `${COUNT} skinned characters`,
  counts: { rehearsals: 600, warmUp: 4, frames: 11 },
  tolerance: 0.025,
  sides: [
    { name: 'game-elements', module: 'characters/game-elements.js' },
    { name: THREE, module: 'characters/three.js', isReference: true },
    { name: PLAYCANVAS, module: 'characters/playcanvas.js', isReference: true },
    { name: BABYLON, module: 'characters/babylon.js', isReference: true },
  ].map((side) => ({ ...side, model, clip })),
});
