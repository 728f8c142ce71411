import { addCanvas, CAMERA, COLOR, COUNT, LIGHT, VIEWPORT, xOf, yOf, zOf } from './scene.js';

const radians = (degrees) => (degrees * Math.PI) / 180;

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
  const webgpu = backend === 'webgpu';
  const THREE = await import(`/packages/three/build/three.${webgpu ? 'webgpu' : 'module'}.js`);
  const Renderer = webgpu ? THREE.WebGPURenderer : THREE.WebGLRenderer;
  const renderer = new Renderer({ canvas: addCanvas(), antialias: false });
  await renderer.init?.();
  renderer.sortObjects = false;

  const aspect = VIEWPORT.width / VIEWPORT.height;
  const camera = new THREE.PerspectiveCamera(CAMERA.fov, aspect, CAMERA.near, CAMERA.far);
  camera.position.set(...CAMERA.position);
  camera.rotation.x = radians(CAMERA.pitch);
  const light = new THREE.DirectionalLight('white', Math.PI);
  light.position.setFromSphericalCoords(1, radians(90 + LIGHT.pitch), radians(LIGHT.yaw));
  const scene = new THREE.Scene().add(light);
  scene.background = new THREE.Color('black');

  const material = new THREE.MeshStandardMaterial({ color: COLOR, roughness: 1 });
  const addCubes = instanced ? oneInstancedMesh : meshEach;
  const move = addCubes(THREE, scene, new THREE.BoxGeometry(), material);
  return (frame) => {
    move(frame);
    renderer.render(scene, camera);
  };
}
