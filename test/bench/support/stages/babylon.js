import * as BABYLON from '/peers/babylon.js';
import { addCanvas, radians } from './canvas.js';

export async function stageOf(backend, { camera: view, light }) {
  const { Color3, Color4, Vector3 } = BABYLON;
  BABYLON.Logger.LogLevels = BABYLON.Logger.WarningLogLevel | BABYLON.Logger.ErrorLogLevel;
  const engine =
    backend === 'webgpu'
      ? new BABYLON.WebGPUEngine(addCanvas(), { antialias: false })
      : new BABYLON.Engine(addCanvas(), false);
  await engine.initAsync?.();
  const scene = Object.assign(new BABYLON.Scene(engine), {
    useRightHandedSystem: true,
    clearColor: new Color4(0, 0, 0, 1),
    // The manual's advice for a scene that is all in view.
    skipFrustumClipping: true,
    skipPointerMovePicking: true,
  });
  const camera = new BABYLON.TargetCamera('camera', new Vector3(...view.position), scene);
  Object.assign(camera, { fov: radians(view.fov), minZ: view.near, maxZ: view.far });
  const towards = (pitch, yaw) =>
    new Vector3(0, 0, -1).applyRotationQuaternion(
      BABYLON.Quaternion.FromEulerAngles(radians(pitch), radians(yaw), 0),
    );
  camera.setTarget(camera.position.add(towards(view.pitch, 0)));
  const sun = new BABYLON.DirectionalLight('sun', towards(light.pitch, light.yaw), scene);
  sun.intensity = Math.PI;
  let shadows;
  if (light.shadowReach) {
    const reach = light.shadowReach;
    sun.position = sun.direction.scale(-reach);
    Object.assign(sun, { shadowFrustumSize: 2 * reach, shadowMinZ: 0, shadowMaxZ: 2 * reach });
    shadows = new BABYLON.ShadowGenerator(1024, sun);
    Object.assign(shadows, { usePercentageCloserFiltering: true, bias: 0.003 });
  }

  const matte = (color) =>
    Object.assign(new BABYLON.PBRMaterial(color, scene), {
      albedoColor: Color3.FromHexString(color).toLinearSpace(),
      metallic: 0,
      roughness: 1,
    });

  /** Call when the scene is built. */
  async function settle() {
    await scene.whenReadyAsync(true);
    for (const mesh of scene.meshes) mesh.doNotSyncBoundingInfo = true;
  }

  function render() {
    engine.beginFrame();
    scene.render();
    engine.endFrame();
  }
  return { BABYLON, scene, shadows, matte, settle, render };
}
