import { stageOf } from '../support/stages/babylon.js';
import { COLOR, COUNT, STAGE, xOf, yOf, zOf } from './scene.js';

export async function setUp({ backend }) {
  const { BABYLON, scene, matte, settle, render } = await stageOf(backend, STAGE);
  const first = Object.assign(BABYLON.CreateBox('cube', {}, scene), { material: matte(COLOR) });
  const cubes = Array.from({ length: COUNT }, (_, i) => (i ? first.createInstance('') : first));
  await settle();
  return (frame) => {
    for (let i = 0; i < COUNT; i++) cubes[i].position.set(xOf(i), yOf(i, frame), zOf(i));
    render();
  };
}
