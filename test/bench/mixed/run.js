// Usage: npm run bench -- mixed
import { BABYLON, compareSides, PLAYCANVAS, THREE } from '../support/compare.js';

await compareSides({
  title: '5,000 objects of 50 meshes and 20 materials, with shadows',
  counts: { rehearsals: 600, warmUp: 4, frames: 11 },
  // Each engine filters the edges of shadows in its own way.
  tolerance: 0.1,
  sides: [
    { name: 'game-elements', module: 'mixed/game-elements.js' },
    { name: `${THREE}, a Mesh each`, module: 'mixed/three.js', isReference: true },
    { name: `${PLAYCANVAS}, in batch groups`, module: 'mixed/playcanvas.js', isReference: true },
    { name: `${BABYLON}, an instance each`, module: 'mixed/babylon.js', isReference: true },
  ],
});
