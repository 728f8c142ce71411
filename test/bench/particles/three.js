import { CAMERA, COUNT, FOUNTAIN, rehearse, showsFountain, VIEWPORT } from './scene.js';

const TICK = 1 / 60;

/** The least that moving points by hand can do: no fading, sizes or random numbers in a frame. */
function createFountain(positions) {
  const { lifetime, speed, cone, gravity } = FOUNTAIN;
  const velocities = new Float32Array(COUNT * 3);
  const ages = Float32Array.from({ length: COUNT }, (_, i) => (i / COUNT) * lifetime);
  for (let i = 0; i < COUNT; i++) {
    const rise = 1 - Math.random() * (1 - Math.cos((cone * Math.PI) / 180));
    const [aside, turn] = [Math.sqrt(1 - rise * rise), Math.random() * 2 * Math.PI];
    const pace = speed[0] + Math.random() * (speed[1] - speed[0]);
    const way = [Math.cos(turn) * aside, rise, Math.sin(turn) * aside];
    velocities.set(
      way.map((part) => part * pace),
      i * 3,
    );
  }
  return () => {
    for (let i = 0, at = 0; i < COUNT; i++, at += 3) {
      let age = ages[i] + TICK;
      if (age >= lifetime) age -= lifetime;
      ages[i] = age;
      positions[at] = velocities[at] * age;
      positions[at + 1] = (velocities[at + 1] + (gravity / 2) * age) * age;
      positions[at + 2] = velocities[at + 2] * age;
    }
  };
}

export async function setUp({ backend }) {
  const webgpu = backend === 'webgpu';
  const THREE = await import(`/packages/three/build/three.${webgpu ? 'webgpu' : 'module'}.js`);
  const canvas = Object.assign(document.createElement('canvas'), VIEWPORT);
  document.body.append(canvas);
  const Renderer = webgpu ? THREE.WebGPURenderer : THREE.WebGLRenderer;
  const renderer = new Renderer({ canvas, antialias: false });
  await renderer.init?.();

  const camera = new THREE.PerspectiveCamera(CAMERA.fov, VIEWPORT.width / VIEWPORT.height);
  camera.position.set(...CAMERA.position);
  const scene = new THREE.Scene();
  scene.background = new THREE.Color('black');

  // With `needsUpdate` alone, the default usage uploads once a frame on both renderers.
  const positions = new THREE.BufferAttribute(new Float32Array(COUNT * 3), 3);
  if (!webgpu) positions.setUsage(THREE.DynamicDrawUsage);
  const geometry = new THREE.BufferGeometry().setAttribute('position', positions);
  const points = new THREE.Points(geometry, new THREE.PointsMaterial({ size: FOUNTAIN.size }));
  scene.add(Object.assign(points, { frustumCulled: false }));
  const move = createFountain(positions.array);
  const draw = (frame) => {
    points.visible = showsFountain(frame);
    if (points.visible) {
      move();
      positions.needsUpdate = true;
    }
    renderer.render(scene, camera);
  };
  geometry.setDrawRange(0, 100);
  await rehearse(draw);
  geometry.setDrawRange(0, COUNT);
  return draw;
}
