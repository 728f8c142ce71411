import { expect } from 'chai';
import { worldPosition } from '../../support/probe.js';
import { expectNear, expectProblem, mount, onEachRenderer } from '../../support/world.js';
import { BLACK, BLUE, expectView, Fixture, flatScene, roll } from './fixtures.js';

/** In "Swing", the hand goes from (2, 0) to (0, 2) in a second. */
function arm() {
  const gltf = new Fixture();
  const hand = gltf.add('nodes', { name: 'handslot.r', translation: [2, 0, 0] });
  const node = gltf.add('nodes', { name: 'Shoulder', children: [hand] });
  gltf.clip('Swing', [
    { node, path: 'rotation', times: [0, 1], values: [...roll(0), ...roll(90)] },
  ]);
  return gltf.url();
}

function level() {
  const gltf = new Fixture();
  const rotation = [0, Math.SQRT1_2, 0, Math.SQRT1_2];
  gltf.add('nodes', { name: 'Spawn', translation: [3, 0, 4], rotation, scale: [5, 5, 5] });
  gltf.add('nodes', { name: 'Exit', translation: [-8, 0, 0] });
  const camera = gltf.add('cameras', { perspective: { yfov: 0.5, znear: 2, zfar: 70 } });
  gltf.add('nodes', { name: 'Shot', translation: [0, 1, 9], camera });
  return gltf.url();
}

const inLevel = (html) =>
  mount(`<game-scene gravity="0 0 0">
    <game-model src="${level()}" position="10 0 0">${html}</game-model></game-scene>`);

describe('attach', () => {
  const holding = (attributes) => `<game-model src="${arm()}" ${attributes}>
    <game-entity attach="handslot.r" position="1 0 0"><game-entity id="tip" position="1 0 0">
    </game-entity></game-entity></game-model>`;

  it('hangs an entity and its children from a node, until it is removed', async () => {
    const world = await mount(holding('position="0 0 7"'));
    const tip = world.querySelector('#tip');
    expectNear(worldPosition(tip), [4, 0, 7]);
    expectNear(tip.parentElement.position, [1, 0, 0]);
    tip.parentElement.attach = 'Shoulder';
    expectNear(worldPosition(tip), [2, 0, 7]);
    tip.parentElement.attach = 'handslot.r';
    world.step(1);
    tip.parentElement.attach = null;
    expectNear(worldPosition(tip), [2, 0, 7]);
  });

  it('follows a clip in the same tick, a seek at once, and the way back to rest', async () => {
    const world = await mount(holding('animation="Swing"'));
    const [model, tip] = [world.firstElementChild, world.querySelector('#tip')];
    world.step(20);
    expectNear(worldPosition(tip), [4 * Math.cos(Math.PI / 6), 2, 0]);
    model.animationTime = 1;
    expectNear(worldPosition(tip), [0, 4, 0]);
    model.removeAttribute('animation');
    world.step(20);
    expectNear(worldPosition(tip), [4, 0, 0]);
  });

  it('finds its node in a file that comes later', async () => {
    const world = await mount(holding(''));
    const child = world.querySelector('[attach]');
    world.firstElementChild.src = level();
    child.attach = 'Exit';
    await world.settled();
    expectNear(worldPosition(child), [-7, 0, 0]);
  });

  for (const [tag, attributes] of Object.entries({ player: '', mesh: 'body="dynamic"' })) {
    it(`starts <game-${tag} ${attributes}> at a node, unscaled, and lets it go`, async () => {
      const world = await inLevel(
        `<game-${tag} id="it" ${attributes} attach="Spawn" position="0 1 -1"></game-${tag}>`,
      );
      const it = world.querySelector('#it');
      expectNear(worldPosition(it), [12, 1, 4]);
      expectNear([...it.rotation, ...it.scale], [0, 90, 0, 1, 1, 1], 0.01);
      it.position = [0, 6, 0];
      expectNear(worldPosition(it), [10, 6, 0]);
      it.attach = 'Exit';
      expectNear(worldPosition(it), [2, 1, -1]);
    });
  }

  it('lets a player land on the level that it starts in, and stay there', async () => {
    const gltf = new Fixture();
    const lying = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];
    gltf.square({ translation: [20, 5, 0], rotation: lying, scale: [4, 4, 4] });
    gltf.add('nodes', { name: 'Spawn', translation: [20, 7, 0] });
    const world = await mount(`<game-model src="${gltf.url()}" body="fixed" position="0 0 3">
      <game-player attach="Spawn"></game-player></game-model>`);
    world.step(120);
    expectNear(worldPosition(world.querySelector('game-player')), [20, 5.9, 3], 0.1);
  });

  it('carries a kinematic body along with its bone', async () => {
    const world = await mount(`<game-model src="${arm()}" animation>
      <game-mesh attach="handslot.r" body="kinematic" collider="hull"></game-mesh></game-model>`);
    world.step(15);
    const held = world.querySelector('game-mesh');
    const [collider] = held.colliders;
    world.step(15);
    const { x, y } = held.rigidBody.translation();
    expectNear([x, y, held.rigidBody.rotation().z], [Math.SQRT2, Math.SQRT2, roll(45)[2]], 1e-3);
    expectNear([...held.position, ...held.rotation], [0, 0, 0, 0, 0, 0], 1e-3);
    expect(held.colliders[0], 'the same collider').to.equal(collider);
  });

  it('puts a fixed collider at its marker, in the marker’s size', async () => {
    const world = await inLevel('<game-mesh attach="Spawn" body="fixed"></game-mesh>');
    world.step(1);
    const [collider] = world.querySelector('game-mesh').colliders;
    const { x, z } = collider.translation();
    expectNear([x, z, collider.halfExtents().y], [13, 4, 2.5], 1e-3);
  });

  it('drops an entity where it is when it becomes a dynamic body', async () => {
    const world = await mount(holding('animation="Swing" animation-time="1" animation-paused'));
    const held = world.querySelector('[attach]');
    held.body = 'dynamic';
    world.step(0);
    world.firstElementChild.animationTime = 0;
    expectNear(worldPosition(held), [0, 3, 0]);
  });

  it('gives a camera the place and lens of the file’s, but for what its tag sets', async () => {
    const world = await inLevel('<game-camera attach="Shot" near="1"></game-camera>');
    const camera = world.querySelector('game-camera');
    expectNear(worldPosition(camera), [10, 1, 9]);
    expectNear([camera.fov, camera.near, camera.far], [28.648, 1, 70], 0.01);
    camera.attach = 'Exit';
    world.step(0);
    expect([camera.fov, camera.near, camera.far]).to.eql([60, 1, 1000]);
  });

  it('warns that an orthographic lens is not taken', async () => {
    const gltf = new Fixture();
    const camera = gltf.add('cameras', { type: 'orthographic', orthographic: { ymag: 3 } });
    gltf.add('nodes', { name: 'Map', camera });
    await mount(
      `<game-model src="${gltf.url()}"><game-camera attach="Map"></game-camera></game-model>`,
    );
    expectProblem('orthographic-camera');
  });

  it('lists the nodes for a name that is none of them', async () => {
    await inLevel('<game-entity attach="Spwan"></game-entity>');
    expectProblem('unknown-node', '"Spawn", "Exit" or "Shot"', 'Did you mean "Spawn"');
  });

  it('warns when the parent is no model', async () => {
    await inLevel('<game-entity><game-entity attach="Spawn"></game-entity></game-entity>');
    expectProblem('attach-without-model', 'directly inside');
  });

  onEachRenderer((draw) => {
    it('draws a shape in a moving hand', async () => {
      const world = await draw(
        flatScene(`<game-model src="${arm()}" animation animation-loop="false">
          <game-mesh attach="handslot.r" color="blue" size="0.4" unlit></game-mesh></game-model>`),
      );
      await expectView(world, 0, [2, 0, BLUE]);
      await expectView(world, 60, [2, 0, BLACK], [0, 2, BLUE]);
    });
  });
});
