import { stageOf } from '../support/stages/playcanvas.js';
import { COLOR, COUNT, STAGE, xOf, yOf, zOf } from './scene.js';

export async function setUp({ backend, batched }) {
  const { pc, app, addEntity, matte, render } = await stageOf(backend, STAGE);
  // With one material, sorting could only cost time.
  app.scene.layers.getLayerById(pc.LAYERID_WORLD).opaqueSortMode = pc.SORTMODE_NONE;
  const material = matte(COLOR);
  const batchGroupId = batched ? app.batcher.addGroup('cubes', true, 1000).id : -1;
  const cubes = Array.from({ length: COUNT }, () =>
    addEntity('render', { type: 'box', material, castShadows: false, batchGroupId }),
  );
  return (frame) => {
    for (let i = 0; i < COUNT; i++) cubes[i].setLocalPosition(xOf(i), yOf(i, frame), zOf(i));
    render();
  };
}
