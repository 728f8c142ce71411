import { CAMERA, COUNT, placeOf, startOf, VIEWPORT } from './crowd.js';

export async function setUp({ backend, model, clip }) {
  const webgpu = backend === 'webgpu';
  const imports = { three: `/packages/three/build/three.${webgpu ? 'webgpu' : 'module'}.js` };
  const map = { type: 'importmap', textContent: JSON.stringify({ imports }) };
  document.head.append(Object.assign(document.createElement('script'), map));
  const THREE = await import('three');
  const { GLTFLoader } = await import('/packages/three/examples/jsm/loaders/GLTFLoader.js');
  const { clone } = await import('/packages/three/examples/jsm/utils/SkeletonUtils.js');

  const canvas = document.body.appendChild(
    Object.assign(document.createElement('canvas'), VIEWPORT),
  );
  const Renderer = webgpu ? THREE.WebGPURenderer : THREE.WebGLRenderer;
  const renderer = new Renderer({ canvas, antialias: false });
  await renderer.init?.();
  renderer.sortObjects = false;
  const { fov, near, far, position } = CAMERA;
  const camera = new THREE.PerspectiveCamera(fov, VIEWPORT.width / VIEWPORT.height, near, far);
  camera.position.set(...position);
  const light = new THREE.DirectionalLight('white', Math.PI);
  light.position.set(0, 0, 1);
  const scene = new THREE.Scene().add(light);
  scene.background = new THREE.Color('black');

  const gltf = await new GLTFLoader().loadAsync(model);
  // The manual's way to drop keys that change nothing.
  const played = THREE.AnimationClip.findByName(gltf.animations, clip).optimize();
  const mixers = Array.from({ length: COUNT }, (_, i) => {
    const character = clone(gltf.scene);
    character.position.set(...placeOf(i));
    // Everything is in view, so culling could only cost time.
    character.traverse((node) => void (node.frustumCulled = false));
    scene.add(character);
    const mixer = new THREE.AnimationMixer(character);
    mixer.clipAction(played).play();
    return mixer.setTime(startOf(i));
  });
  return () => {
    for (const mixer of mixers) mixer.update(1 / 60);
    renderer.render(scene, camera);
  };
}
