import { stageOf } from '../support/stages/three.js';
import { COLOR, COUNT, STAGE, xOf, yOf, zOf } from './scene.js';

// Everything is in view, so culling and sorting are off: they could only cost time.
function meshEach(THREE, scene, geometry, material) {
  const cubes = Array.from({ length: COUNT }, () => new THREE.Mesh(geometry, material));
  for (const cube of cubes) scene.add(Object.assign(cube, { frustumCulled: false }));
  return (frame) => {
    for (let i = 0; i < COUNT; i++) cubes[i].position.set(xOf(i), yOf(i, frame), zOf(i));
  };
}

function oneInstancedMesh(THREE, scene, geometry, material) {
  const cubes = new THREE.InstancedMesh(geometry, material, COUNT);
  scene.add(Object.assign(cubes, { frustumCulled: false }));
  const matrix = new THREE.Matrix4();
  return (frame) => {
    for (let i = 0; i < COUNT; i++) {
      cubes.setMatrixAt(i, matrix.setPosition(xOf(i), yOf(i, frame), zOf(i)));
    }
    cubes.instanceMatrix.needsUpdate = true;
  };
}

export async function setUp({ backend, instanced }) {
  const { THREE, renderer, scene, render } = await stageOf(backend, STAGE);
  renderer.sortObjects = false;
  const material = new THREE.MeshStandardMaterial({ color: COLOR, roughness: 1 });
  const addCubes = instanced ? oneInstancedMesh : meshEach;
  const move = addCubes(THREE, scene, new THREE.BoxGeometry(), material);
  return (frame) => {
    move(frame);
    render();
  };
}
