import * as pc from '/packages/playcanvas/build/playcanvas.mjs';
import { addCanvas, CAMERA, COLOR, COUNT, LIGHT, xOf, yOf, zOf } from './scene.js';

export async function setUp({ backend, batched }) {
  const canvas = addCanvas();
  const options = { deviceTypes: [backend], antialias: false };
  const graphicsDevice = await pc.createGraphicsDevice(canvas, options);
  const app = new pc.Application(canvas, { graphicsDevice });
  // With one light and everything in view, clustering, culling and sorting could only cost time.
  app.scene.clusteredLightingEnabled = false;
  app.scene.layers.getLayerById(pc.LAYERID_WORLD).opaqueSortMode = pc.SORTMODE_NONE;

  function addEntity(component, data) {
    const entity = new pc.Entity();
    entity.addComponent(component, data);
    app.root.addChild(entity);
    return entity;
  }

  const camera = addEntity('camera', {
    fov: CAMERA.fov,
    nearClip: CAMERA.near,
    farClip: CAMERA.far,
    clearColor: pc.Color.BLACK,
    frustumCulling: false,
  });
  camera.setPosition(...CAMERA.position);
  camera.setEulerAngles(CAMERA.pitch, 0, 0);
  // Its lights shine along -y, and an intensity of 1 is glTF's π.
  addEntity('light', { type: 'directional' }).setEulerAngles(90 + LIGHT.pitch, LIGHT.yaw, 0);

  const material = Object.assign(new pc.StandardMaterial(), { useMetalness: true, metalness: 0 });
  material.gloss = 0;
  material.diffuse.fromString(COLOR);
  material.update();
  const batchGroupId = batched ? app.batcher.addGroup('cubes', true, 1000).id : -1;
  const cubes = Array.from({ length: COUNT }, () =>
    addEntity('render', { type: 'box', material, castShadows: false, batchGroupId }),
  );
  return (frame) => {
    for (let i = 0; i < COUNT; i++) cubes[i].setLocalPosition(xOf(i), yOf(i, frame), zOf(i));
    app.update(1 / 60);
    app.render();
  };
}
