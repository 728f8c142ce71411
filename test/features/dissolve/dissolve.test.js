import { expect } from 'chai';
import { defineMaterial } from '../../../src/engine.ts';
import { LineOfSight } from '../../../src/features/dissolve/line-of-sight.ts';
import {
  instancesOf,
  loseDevice,
  renderSceneOf,
  treeModel,
  withDevice,
} from '../../support/effects.js';
import { worldPosition } from '../../support/probe.js';
import { CAMERA, DARK, set, shot } from '../../support/shot.js';
import { expectNear, mount, onEachRenderer } from '../../support/world.js';

defineMaterial({
  name: 'greened',
  wgsl: `fn paint(point: SurfacePoint, base: Surface) -> Surface {
    var surface = base;
    surface.color = vec3f(0.0, 1.0, 0.0);
    return surface;
  }`,
});

const isGreen = (r, g, b) => g > 128 && r + b < 128;
const isRed = (r, g, b) => r > 128 && g + b < 60;
const amounts = (world) => instancesOf(world).map(({ dissolved }) => dissolved);
const HERO = '<game-entity id="hero" position="0 1 0"></game-entity>';
const sighted = (html) =>
  `<game-scene sightline="#hero"><game-camera position="0 1 10"></game-camera>${HERO}${html}</game-scene>`;

describe('dissolving with no renderer', () => {
  it('fades what is in the way over its duration, all parts as one, and brings it back', async () => {
    const world = await mount(
      sighted(`<game-entity position="0 0 5" dissolve-auto dissolve-duration="1" dissolve-limit="0.6">
        <game-mesh position="0 1 0"></game-mesh><game-mesh position="0 9 0"></game-mesh>
      </game-entity>`),
    );
    world.step(30);
    expectNear(amounts(world), [0.3, 0.3]);
    world.step(60);
    expectNear(amounts(world), [0.6, 0.6]);
    world.querySelector('game-mesh').roughness = 0.1;
    expectNear(amounts(world), [0.6, 0.6]);
    world.querySelector('[dissolve-auto]').position = [30, 0, 5];
    world.step(30);
    expectNear(amounts(world), [0.3, 0.3]);
    world.step(31);
    expect(amounts(world)).to.deep.equal([0, 0]);
    world.querySelector('#hero').position = [60, 1, 0];
    world.step(60);
    expectNear(amounts(world), [0.6, 0.6]);
  });

  it('spares what is beside, behind or above the line, the target, and the unmarked', async () => {
    const boxes = ['1.2 1 5', '0 1 -0.7', '0 1 -0.2', '0 2.2 5', '0 1 12', '0.9 1 5', '0 1 0.3']
      .map((position) => `<game-mesh dissolve-auto position="${position}"></game-mesh>`)
      .join('');
    const world = await mount(sighted(`${boxes}<game-mesh position="0 1 5"></game-mesh>`));
    world.querySelector('#hero').innerHTML = '<game-mesh dissolve-auto size="3"></game-mesh>';
    await world.settled();
    world.step(60);
    const gone = instancesOf(world).filter(({ dissolved }) => dissolved > 0);
    expect(gone.map(({ position }) => position[2].toFixed(1)).sort()).to.eql(['0.3', '5.0']);
    expect(gone.map(({ position }) => position[0].toFixed(1)).sort()).to.eql(['0.0', '0.9']);
  });

  it('follows the tree of entities, and leaves no batch behind', async () => {
    const world = await mount(
      '<game-entity dissolve="0.25"></game-entity><game-mesh></game-mesh><game-mesh></game-mesh>',
    );
    const [group, mesh] = world.querySelectorAll('game-entity, game-mesh');
    group.append(mesh);
    await world.settled();
    expect(amounts(world)).to.deep.equal([0.25, 0]);
    mesh.dissolve = 0.75;
    expect(amounts(world)).to.deep.equal([0.75, 0]);
    expect(renderSceneOf(world).instances.batchOf[0].casterKey).to.equal(-1);
    mesh.dissolve = group.dissolve = null;
    expect(amounts(world)).to.deep.equal([0, 0]);
    expect(renderSceneOf(world).instances.batches.all.size).to.equal(1);
  });

  it('keeps the player in sight, and the follow camera does not duck for what dissolves', async () => {
    const world = await mount(`
      <game-mesh size="40 1 40" position="0 -0.5 0" body="fixed"></game-mesh>
      <game-mesh size="4 9 0.5" position="0 0 3" body="fixed" dissolve-auto></game-mesh>
      <game-player id="hero" mode="third-person" position="0 1 0"></game-player>
      <game-camera follow="#hero" position="0 2 6"></game-camera>`);
    world.step(60);
    expect(Math.max(...amounts(world))).to.be.closeTo(0.8, 1e-6);
    expect(worldPosition(world.querySelector('game-camera'))[2]).to.be.above(5.5);
  });

  it('looks at only the few of 10,000 trees that are near the line of sight', async () => {
    const world = await mount(
      sighted(`<game-model src="${treeModel()}" scatter="10000" scatter-area="200"
        dissolve-auto dissolve-duration="0"></game-model>`),
    );
    const { instances } = renderSceneOf(world);
    const [camera, hero] = world.querySelectorAll('#hero, game-camera');
    const { isBlockedBy } = LineOfSight.prototype;
    let tests = 0;
    LineOfSight.prototype.isBlockedBy = function (...args) {
      tests++;
      return isBlockedBy.apply(this, args);
    };
    let dissolvedTrees = 0;
    try {
      for (let x = 0; x < 50; x += 5) {
        instances.commit();
        tests = 0;
        hero.position = [x, 1, 0];
        camera.position = [x, 1, 10];
        world.step();
        expect(tests).to.be.within(1, 100);
        expect(instances.traits.changes.openCount).to.be.below(60);
        const gone = instancesOf(world).filter(({ dissolved }) => dissolved > 0);
        for (const { position } of gone) expectNear([position[0], position[2] / 4], [x, 1.25], 1.7);
        expect(new Set(gone.map(({ copy }) => copy)).size * 2).to.equal(gone.length);
        dissolvedTrees += gone.length / 2;
      }
    } finally {
      LineOfSight.prototype.isBlockedBy = isBlockedBy;
    }
    expect(dissolvedTrees).to.be.within(15, 80);
  });
});

onEachRenderer((draw, renderer) => {
  it('leaves out its share of pixels, evenly, also after a lost device', async () => {
    const world = await draw(`<game-scene ${DARK}>${CAMERA}
      <game-light type="point" position="0 0 5" intensity="200"></game-light>
      <game-mesh color="lime" roughness="1" size="9 9 0.1" dissolve="0"></game-mesh></game-scene>`);
    const mesh = world.querySelector('game-mesh');
    for (const amount of [0, 0.1, 1, 0.5]) {
      mesh.dissolve = amount;
      expect((await shot(world)).share(isGreen)).to.be.closeTo(1 - amount, amount % 1 && 0.01);
    }
    const picture = await shot(world);
    // White noise would leave some of these blocks with under 22 or over 42.
    for (let block = 0; block < 200; block++) {
      let count = 0;
      for (let i = 0; i < 64; i++) {
        const [x, y] = [(block % 20) * 8 + (i % 8), Math.floor(block / 20) * 8 + (i >> 3)];
        if (isGreen(...picture.at((x + 0.5) / 160, (y + 0.5) / 90))) count++;
      }
      expect(count).to.be.within(26, 38);
    }
    await loseDevice(renderer);
    expect((await shot(world)).differenceFrom(picture)).to.equal(0);
  });

  it('shows the player through a mesh, a model and a scattered copy, compiling nothing', async () => {
    const src = treeModel();
    const world = await draw(`<game-scene ${DARK} sightline="#hero">
      <game-camera position="0 3 6" fov="20"></game-camera>
      <game-mesh id="hero" unlit color="red" position="0 3 0" size="0.6"></game-mesh>
      <game-entity position="50 0 3" dissolve-auto dissolve-limit="0.75">
        <game-mesh unlit greened position="0 3 0"></game-mesh>
        <game-model src="${src}" position="10 0 0"></game-model>
        <game-model src="${src}" position="20 0 0" scatter="1" scatter-area="0"></game-model>
      </game-entity></game-scene>`);
    const counters = await withDevice(renderer, (device) => device.counters);
    const whole = (await shot(world)).share(isRed);
    const { pipelines } = counters;
    for (const x of [0, -10, -20]) {
      set(world.querySelector('[dissolve-auto]'), { position: `${x} 0 3`, 'dissolve-auto': false });
      world.step(30);
      expect((await shot(world)).share(isRed), `at ${x}`).to.equal(0);
      set(world.querySelector('[dissolve-auto]'), { 'dissolve-auto': true });
      await world.settled();
      world.step(30);
      const picture = await shot(world);
      expect(picture.share(isRed) / whole, `at ${x}`).to.be.closeTo(0.75, 0.06);
      expect(picture.share(isGreen)).to.be.above(0.05);
    }
    expect(counters.pipelines).to.equal(pipelines);
  });
});
