// Both sides run in one page and take turns, so that each tick is compared with the same tick.
import RAPIER from '/packages/@dimforge/rapier3d-compat/dist/rapier.mjs';
import { timeFrames } from '../support/frames.js';
import { stageOf } from '../support/stages/game-elements.js';

const STAGE = {
  camera: { position: [0, 18, 30], pitch: -28, fov: 50, near: 1, far: 200 },
  light: { pitch: -55, yaw: 25 },
};
const FLOOR = 80;
/** Ten layers that fall into a heap. */
const places = Array.from({ length: 1000 }, (_, i) => {
  const layer = Math.floor(i / 100);
  const shift = (layer % 2) * 0.5 - 5.6;
  return [(i % 10) * 1.2 + shift, 0.6 + layer * 1.1, (Math.floor(i / 10) % 10) * 1.2 + shift];
});

async function bareWorld() {
  await RAPIER.init();
  const { ColliderDesc, RigidBodyDesc, World } = RAPIER;
  const world = new World({ x: 0, y: -9.81, z: 0 });
  world.createCollider(ColliderDesc.cuboid(FLOOR / 2, 0.5, FLOOR / 2).setTranslation(0, -0.5, 0));
  const bodies = places.map((place) => {
    const settings = RigidBodyDesc.dynamic()
      .setTranslation(...place)
      .setCanSleep(false)
      .setAngularDamping(0.1);
    const body = world.createRigidBody(settings);
    world.createCollider(ColliderDesc.cuboid(0.5, 0.5, 0.5).setDensity(100), body);
    return body;
  });
  return { world, bodies };
}

export async function measure({ backend, ...counts }) {
  const cube = (place) =>
    `<game-mesh position="${place.join(' ')}" body="dynamic" body-never-sleep></game-mesh>`;
  const floor = `<game-mesh size="${FLOOR} 1 ${FLOOR}" position="0 -0.5 0" body="fixed"></game-mesh>`;
  const world = await stageOf(backend, STAGE, floor + places.map(cube).join(''));
  const bare = await bareWorld();
  const bareTimes = [];
  const { times } = await timeFrames(() => world.step(), {
    ...counts,
    between() {
      const start = performance.now();
      bare.world.step();
      bareTimes.push(performance.now() - start);
    },
  });
  const meanHeight = (heights) => heights.reduce((sum, y) => sum + y) / heights.length;
  return {
    times,
    bareTimes: bareTimes.slice(counts.warmUp),
    heights: [
      meanHeight([...world.querySelectorAll('[body=dynamic]')].map(({ position }) => position[1])),
      meanHeight(bare.bodies.map((body) => body.translation().y)),
    ],
  };
}
