import { expect } from 'chai';
import { entityIndex } from '../../../src/engine.ts';
import { Lifetime } from '../../../src/features/behaviours/components.ts';
import { ShownTransform } from '../../../src/runtime/transform.ts';
import { probe, worldPosition } from '../../support/probe.js';
import { expectNear, expectProblem, mount } from '../../support/world.js';

/** A world, and its tag with the id `it`. */
async function mountIt(html) {
  const world = await mount(html);
  return [world, world.querySelector('#it')];
}

/** Checks where an element is after each number of further ticks. */
function expectRoute(world, element, route) {
  for (const [ticks, position] of route) {
    world.step(ticks);
    expectNear(worldPosition(element), position);
  }
}

const MARKERS = `<game-entity id="a" position="2 0 0"></game-entity>
  <game-entity id="b" position="2 0 2"></game-entity>`;

describe('spin and bob', () => {
  it('combine, and go on from where a script puts the entity', async () => {
    const [world, it] = await mountIt('<game-mesh id="it" position="0 1 0" spin bob="0.5">');
    world.step(30);
    expectNear(it.rotation, [0, 45, 0]);
    expectNear(it.position, [0, 1.5, 0]);
    it.position = [4, 11.5, 0];
    it.rotation = [0, -90, 0];
    world.step(60);
    expectNear(it.rotation, [0, 0, 0]);
    expectNear(it.position, [4, 10.5, 0]);
  });

  it('spins about its own axis, and not at all about none', async () => {
    const [world, it] = await mountIt(
      '<game-mesh id="it" rotation="0 90 0" spin="-30" spin-axis="0 0 5">',
    );
    world.step(60);
    it.spinAxis = [0, 0, 0];
    world.step(60);
    expectNear(it.rotation, [0, 90, -30]);
  });
});

describe('path', () => {
  it('goes to an offset and back, pausing at each end', async () => {
    const [world, it] = await mountIt(
      '<game-mesh id="it" position="1 0 0" path-offset="0 2 0" path-pause="0.5">',
    );
    expectRoute(world, it, [
      [30, [1, 1, 0]],
      [60, [1, 2, 0]],
      [30, [1, 1, 0]],
    ]);
    it.position = [6, 1, 0];
    expectRoute(world, it, [[45, [6, 0, 0]]]);
  });

  it('loses no time at corners, and finds markers from inside a turned parent', async () => {
    const [world, it] = await mountIt(`${MARKERS}<game-entity rotation="0 70 0">
      <game-mesh id="it" path="#a, #b" path-speed="7"></game-mesh></game-entity>`);
    expectRoute(world, it, [
      [30, [2, 0, 1.5]],
      [30, [1, 0, 0]],
    ]);
  });

  it('loops straight back to its start', async () => {
    const [world, it] = await mountIt(
      `${MARKERS}<game-mesh id="it" path="#a,#b" path-mode="loop">`,
    );
    expectRoute(world, it, [[180, [2 - Math.SQRT2, 0, 2 - Math.SQRT2]]]);
  });

  it('eases, ends once, and bobs all the while', async () => {
    const [world, it] = await mountIt(
      `${MARKERS}<game-mesh id="it" path="#a" path-mode="once" path-easing="ease-in" bob="1">`,
    );
    let ends = 0;
    it.addEventListener('game-pathend', () => ends++);
    expectRoute(world, it, [
      [30, [0.5, 1, 0]],
      [180, [2, -1, 0]],
    ]);
    expect(ends).to.equal(1);
  });

  it('warns of a missing marker and passes it over', async () => {
    const [world, it] = await mountIt(`${MARKERS}<game-mesh id="it" path="#aa, #a">`);
    expectRoute(world, it, [[30, [1, 0, 0]]]);
    expectProblem('missing-reference', 'path="#aa"', '"#a"');
  });

  it('stays put on a path of no length', async () => {
    const [world, it] = await mountIt('<game-mesh id="it" path-offset="0 0 0">');
    expectRoute(world, it, [[5, [0, 0, 0]]]);
  });

  it('carries the player on a kinematic body', async () => {
    const [world, it] = await mountIt(`<game-player id="it" position="0 1.42 0"></game-player>
      <game-mesh size="3 1 3" body="kinematic" path-offset="4 3 0" path-mode="once"></game-mesh>`);
    world.step(180);
    expectNear(it.position, [4, 4.42, 0], 0.1);
  });
});

describe('chase', () => {
  it('keeps its height, faces its way and stops short', async () => {
    const [world, it] = await mountIt(
      `${MARKERS}<game-mesh id="it" position="-2 3 0" chase="#a" chase-distance="1">`,
    );
    expectRoute(world, it, [
      [30, [-1, 3, 0]],
      [120, [1, 3, 0]],
    ]);
    expectNear(it.rotation, [0, -90, 0]);
    Object.assign(it, { chaseFlies: true, chaseDistance: 0 });
    expectRoute(world, it, [[120, [2, 0, 0]]]);
    world.querySelector('#a').remove();
    expectRoute(world, it, [[5, [2, 0, 0]]]);
  });

  it('leaves a patrol for a player in range, and goes back to it', async () => {
    const [world, it] = await mountIt(`<game-scene gravity="0 0 0">
      <game-player position="0 0 20"></game-player>
      <game-entity id="it" chase chase-range="5" path-offset="2 0 0" path-pause="1"></game-entity>`);
    const player = world.querySelector('game-player');
    expectRoute(world, it, [[30, [1, 0, 0]]]);
    player.position = [1, 0, 4];
    expectRoute(world, it, [[30, [1, 0, 1]]]);
    player.position = [0, 0, 20];
    expectRoute(world, it, [[60, [2, 0, 0]]]);
  });
});

describe('face-camera', () => {
  it('turns what is drawn, children included, and nothing else', async () => {
    const [world, it] = await mountIt(`<game-camera position="3 4 0"></game-camera>
      <game-entity id="it" face-camera scale="2"><game-mesh position="0 0 1"></game-mesh></game-entity>`);
    const child = it.firstElementChild;
    const at = entityIndex(child.entity) * 12 + 9;
    const shown = () =>
      probe(world, (ecs) => ecs.storage(ShownTransform).columns.matrix.slice(at, at + 3));
    world.step();
    expectNear(shown(), [1.2, 1.6, 0]);
    expectNear(worldPosition(child), [0, 0, 2]);
    it.faceCamera = 'upright';
    world.step();
    expectNear(shown(), [2, 0, 0]);
    it.removeAttribute('face-camera');
    world.step();
    expectNear(shown(), [0, 0, 2]);
  });
});

describe('lifetime', () => {
  it('despawns a tag on time, until its scene starts again', async () => {
    const [world, it] = await mountIt(`<game-scene name="one">
      <game-mesh id="it" lifetime="0.5"></game-mesh></game-scene><game-scene name="two">`);
    world.step(29);
    expect(it.isConnected).to.equal(true);
    world.step();
    expect(it.isConnected).to.equal(false);
    await world.goto('two');
    expect(it.isConnected).to.equal(true);
  });

  it('deletes an entity that has no tag', async () => {
    const [world] = await mountIt('<game-mesh lifetime="9">');
    const ecs = probe(world, (found) => found);
    const entity = ecs.create();
    ecs.storage(Lifetime).insert(entity, Lifetime.create({ seconds: 0.1 }));
    world.step(5);
    expect(ecs.isAlive(entity)).to.equal(true);
    world.step();
    expect(ecs.isAlive(entity)).to.equal(false);
  });
});
