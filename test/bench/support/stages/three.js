import { addCanvas, radians, VIEWPORT } from './canvas.js';

export async function stageOf(backend, { camera: view, light }) {
  const webgpu = backend === 'webgpu';
  const imports = { three: `/packages/three/build/three.${webgpu ? 'webgpu' : 'module'}.js` };
  const map = { type: 'importmap', textContent: JSON.stringify({ imports }) };
  document.head.append(Object.assign(document.createElement('script'), map));
  const THREE = await import('three');
  const Renderer = webgpu ? THREE.WebGPURenderer : THREE.WebGLRenderer;
  const renderer = new Renderer({ canvas: addCanvas(), antialias: false });
  await renderer.init?.();

  const aspect = VIEWPORT.width / VIEWPORT.height;
  const camera = new THREE.PerspectiveCamera(view.fov, aspect, view.near, view.far);
  camera.position.set(...view.position);
  camera.rotation.x = radians(view.pitch);
  const sun = new THREE.DirectionalLight('white', Math.PI);
  const reach = light.shadowReach;
  sun.position.setFromSphericalCoords(reach ?? 1, radians(90 + light.pitch), radians(light.yaw));
  if (reach) {
    renderer.shadowMap.enabled = sun.castShadow = true;
    sun.shadow.mapSize.set(1024, 1024);
    const box = { left: -reach, right: reach, top: reach, bottom: -reach, far: 2 * reach };
    Object.assign(sun.shadow.camera, box);
  }
  const scene = new THREE.Scene().add(sun);
  scene.background = new THREE.Color('black');
  return { THREE, renderer, scene, render: () => renderer.render(scene, camera) };
}
