import { stageOf } from '../support/stages/babylon.js';
import { radians } from '../support/stages/canvas.js';
import * as mixed from './scene.js';

export async function setUp({ backend }) {
  const { BABYLON, scene, shadows, matte, settle, render } = await stageOf(backend, mixed.STAGE);
  const materials = mixed.COLORS.map(matte);
  const sources = mixed.MESHES.map(({ material, ...arrays }) => {
    const mesh = new BABYLON.Mesh('', scene);
    Object.assign(new BABYLON.VertexData(), arrays).applyToMesh(mesh);
    return Object.assign(mesh, {
      material: materials[material],
      sideOrientation: BABYLON.Material.CounterClockWiseSideOrientation,
      receiveShadows: true,
      isVisible: false,
    });
  });

  const { size, color } = mixed.FLOOR;
  const floor = BABYLON.CreateBox('', { width: size, height: 1, depth: size }, scene);
  Object.assign(floor, { material: matte(color), receiveShadows: true }).position.y = -0.5;
  const stacks = Array.from({ length: mixed.STACKS }, (_, stack) => {
    const objects = [];
    for (let level = 0; level < mixed.LEVELS; level++) {
      const object = (objects[level] = sources[mixed.meshOf(stack, level)].createInstance(''));
      object.parent = objects[level - 1] ?? null;
      object.position.set(...(level ? mixed.OFFSET : mixed.placeOf(stack)));
      shadows.getShadowMap().renderList.push(object);
      // The manual's way for what stands still.
      if (!mixed.turns(stack)) object.freezeWorldMatrix();
    }
    return objects[0];
  });
  await settle();
  const turning = [...stacks.keys()].filter(mixed.turns);
  return (frame) => {
    for (const stack of turning) stacks[stack].rotation.y = radians(mixed.yawOf(stack, frame));
    render();
  };
}
