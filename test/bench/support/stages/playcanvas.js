import * as pc from '/packages/playcanvas/build/playcanvas.mjs';
import { addCanvas } from './canvas.js';

export async function stageOf(backend, { camera: view, light }) {
  const canvas = addCanvas();
  const options = { deviceTypes: [backend], antialias: false };
  const graphicsDevice = await pc.createGraphicsDevice(canvas, options);
  const app = new pc.Application(canvas, { graphicsDevice });
  // With one light and everything in view, clustering and culling could only cost time.
  app.scene.clusteredLightingEnabled = false;

  function addEntity(component, data, parent = app.root) {
    const entity = new pc.Entity();
    entity.addComponent(component, data);
    parent.addChild(entity);
    return entity;
  }

  const camera = addEntity('camera', {
    fov: view.fov,
    nearClip: view.near,
    farClip: view.far,
    clearColor: pc.Color.BLACK,
    frustumCulling: false,
  });
  camera.setPosition(...view.position);
  camera.setEulerAngles(view.pitch, 0, 0);
  const shadows = light.shadowReach && {
    castShadows: true,
    shadowDistance: view.far,
    shadowBias: 0.3,
    normalOffsetBias: 0.3,
  };
  // Its lights shine along -y, and an intensity of 1 is glTF's π.
  const sun = addEntity('light', { type: 'directional', ...shadows });
  sun.setEulerAngles(90 + light.pitch, light.yaw, 0);

  function matte(color) {
    const material = Object.assign(new pc.StandardMaterial(), { useMetalness: true, metalness: 0 });
    material.gloss = 0;
    material.diffuse.fromString(color);
    material.update();
    return material;
  }

  function render() {
    app.update(1 / 60);
    app.render();
  }
  return { pc, app, addEntity, matte, render };
}
