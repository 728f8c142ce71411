import { stageOf } from '../support/stages/playcanvas.js';
import * as mixed from './scene.js';

export async function setUp({ backend }) {
  const { pc, app, addEntity, matte, render } = await stageOf(backend, mixed.STAGE);
  const materials = mixed.COLORS.map(matte);
  const meshes = mixed.MESHES.map((arrays) =>
    pc.Mesh.fromGeometry(app.graphicsDevice, Object.assign(new pc.Geometry(), arrays)),
  );
  // The manual's way for many objects: one batch group for the still ones, and one for the others.
  const groups = [false, true].map((moves) => app.batcher.addGroup(`${moves}`, moves, 1000).id);

  const { size, color } = mixed.FLOOR;
  const floor = addEntity('render', { type: 'box', material: matte(color) });
  floor.setLocalScale(size, 1, size);
  floor.setLocalPosition(0, -0.5, 0);
  const stacks = Array.from({ length: mixed.STACKS }, (_, stack) => {
    const objects = [];
    for (let level = 0; level < mixed.LEVELS; level++) {
      const mesh = mixed.meshOf(stack, level);
      const instance = new pc.MeshInstance(meshes[mesh], materials[mixed.MESHES[mesh].material]);
      const batchGroupId = groups[Number(mixed.turns(stack))];
      const data = { meshInstances: [instance], castShadows: true, batchGroupId };
      objects[level] = addEntity('render', data, objects[level - 1]);
      objects[level].setLocalPosition(...(level ? mixed.OFFSET : mixed.placeOf(stack)));
    }
    return objects[0];
  });
  const turning = [...stacks.keys()].filter(mixed.turns);
  return (frame) => {
    for (const stack of turning) stacks[stack].setLocalEulerAngles(0, mixed.yawOf(stack, frame), 0);
    render();
  };
}
