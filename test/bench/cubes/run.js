// Usage: npm run bench -- cubes
import { BABYLON, compareSides, PLAYCANVAS, THREE } from '../support/compare.js';

// The references have an object for each cube. The last two sides are there for scale.
await compareSides({
  title: '10,000 moving cubes',
  counts: { rehearsals: 600, warmUp: 4, frames: 15 },
  sides: [
    { name: 'game-elements, by a system', module: 'cubes/game-elements.js', bySystem: true },
    { name: 'game-elements, by `el.position`', module: 'cubes/game-elements.js' },
    { name: `${THREE}, a Mesh each`, module: 'cubes/three.js', isReference: true },
    { name: `${PLAYCANVAS}, an Entity each`, module: 'cubes/playcanvas.js', isReference: true },
    { name: `${BABYLON}, an instance each`, module: 'cubes/babylon.js', isReference: true },
    { name: `${PLAYCANVAS}, a dynamic batch group`, module: 'cubes/playcanvas.js', batched: true },
    { name: `${THREE}, one InstancedMesh by hand`, module: 'cubes/three.js', instanced: true },
  ],
});
