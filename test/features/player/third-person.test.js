import { expect } from 'chai';
import { expectNear, expectProblem } from '../../support/world.js';
import { countMoves, mesh, record } from '../physics/scenery.js';
import { holding, listen, play, STANDING, tap, thirdPerson } from './play.js';

const LEDGE = mesh('body="fixed" size="4 1 4" position="0 -0.5 0"');

const heightsOf = ({ world, hero }, ticks) =>
  record(world, ticks, () => hero.position[1] - STANDING);

function stepUntil(world, isDone) {
  for (let ticks = 0; ticks < 600; ticks++) {
    if (isDone()) return ticks;
    world.step();
  }
  throw new Error(`Never came true: ${isDone}`);
}

describe('a third-person player', () => {
  it('walks away from the camera, and turns to face its way', async () => {
    const { world, hero } = await play(
      thirdPerson() + '<game-camera position="9 3 0" rotation="-20 90 0"></game-camera>',
    );
    await holding(['KeyW'], () => world.step(60));
    expectNear(hero.position, [-3.83, STANDING, 0], 0.01);
    expectNear(hero.rotation, [0, 90, 0], 0.01);
    expect(hero.state).to.equal('walking');
  });

  it('gains speed by its acceleration, loses it by its damping, and comes to rest', async () => {
    const { world, hero } = await play(thirdPerson('acceleration="4" damping="2"'));
    await holding(['KeyD'], () => world.step(60));
    expect(hero.position[0]).to.be.closeTo(2, 0.05);
    world.step(240);
    expect(hero.position[0]).to.be.closeTo(2 + 4 / 2, 0.05);
    expect(countMoves(world, 5)).to.equal(0);
  });

  it('jumps to its height in its duration, and tells of each state', async () => {
    const game = await play(thirdPerson('jump-height="2" jump-duration="0.6"'));
    const changes = listen(game.hero, 'game-statechange');
    await tap('Space');
    const heights = heightsOf(game, 50);
    expect(heights[17]).to.be.closeTo(2, 0.001);
    expect(heights[8]).to.be.closeTo(1.5, 0.001);
    expect(heights.findIndex((height) => height < 0.001)).to.equal(35);
    expect(changes.map(({ to }) => to)).to.deep.equal(['jumping', 'falling', 'idle']);
    expect(changes[0]).to.deep.equal({ machine: 'player', from: 'idle', to: 'jumping' });
  });

  it('rises along its curve', async () => {
    const game = await play(thirdPerson('jump-height="2" jump-duration="0.6" jump-curve="1"'));
    await tap('Space');
    expect(heightsOf(game, 9).at(-1)).to.be.closeTo(1, 0.001);
  });

  it('is steered in the air only as far as its air control goes', async () => {
    const { world, hero } = await play(thirdPerson('air-control="0"'));
    await holding(['Space', 'KeyD'], () => world.step(20));
    expect(hero.position[0]).to.be.closeTo(0, 0.001);
    hero.airControl = 1;
    await holding(['KeyD'], () => world.step(20));
    expect(hero.position[0]).to.be.above(1);
  });

  for (const [late, state] of [
    [8, 'jumping'],
    [16, 'falling'],
  ]) {
    it(`is ${state} after a press ${late} ticks past a ledge`, async () => {
      const { world, hero } = await play(thirdPerson('jump-grace="0.2"'), '', LEDGE);
      await holding(['KeyW'], () => stepUntil(world, () => hero.state === 'falling'));
      world.step(late);
      await tap('Space');
      world.step();
      expect(hero.state).to.equal(state);
    });

    it(`${state === 'jumping' ? 'keeps' : 'forgets'} a press ${late} ticks before landing`, async () => {
      const { world, hero } = await play(thirdPerson('jump-duration="1" jump-buffer="0.2"'));
      await tap('Space');
      world.step(60 - late);
      await tap('Space');
      world.step(late + 3);
      expect(hero.state).to.equal(state === 'jumping' ? state : 'idle');
    });
  }

  it('leaps its distance on the level, once for each time in the air', async () => {
    const { world, hero } = await play(thirdPerson('dash-cooldown="0" jump-duration="2"'));
    await tap('Space');
    world.step(30);
    const height = hero.position[1];
    await tap('KeyQ');
    world.step(15);
    expect(hero.state).to.equal('leaping');
    expectNear(hero.position, [0, height, -3], 0.001);
    world.step();
    await tap('KeyQ');
    world.step();
    expect(hero.state).to.equal('falling');
  });

  it('waits out the cooldown between leaps', async () => {
    const { world, hero } = await play(thirdPerson());
    const states = [];
    for (let i = 0; i < 3; i++) {
      await tap('KeyQ');
      states.push(record(world, 25, () => hero.state)[0]);
    }
    expect(states).to.deep.equal(['leaping', 'idle', 'leaping']);
  });

  it('rolls its distance the way that it faces', async () => {
    const { world, hero } = await play(thirdPerson('rotation="0 -90 0" roll-distance="2"'));
    await tap('KeyC');
    const states = record(world, 40, () => hero.state);
    expect(states.lastIndexOf('rolling')).to.equal(29);
    expectNear(hero.position, [2, STANDING, 0], 0.001);
  });

  it('rides and turns with a platform, and lands on it again after a jump', async () => {
    const { world, hero, raft } = await play(
      thirdPerson(),
      '',
      mesh('id="raft" body="kinematic" size="6 1 6" position="-1 -0.5 0"'),
    );
    record(world, 90, (tick) => (raft.rotation = [0, tick + 1, 0]));
    world.step(2);
    expectNear(hero.position, [-1, STANDING, -1], 0.01);
    expectNear(hero.rotation, [0, 90, 0], 0.1);
    const sail = (ticks) =>
      record(world, ticks, () => (raft.position = [raft.position[0] + 0.05, -0.5, 0]));
    sail(10);
    await tap('Space');
    sail(80);
    world.step();
    expect(hero.position[0]).to.be.closeTo(raft.position[0], 0.06);
  });

  it('respawns where it started once it is below its limit', async () => {
    const { world, hero } = await play(thirdPerson('fall-limit="-3"'), '', LEDGE);
    const respawns = listen(hero, 'game-respawn');
    await holding(['KeyW'], () => stepUntil(world, () => respawns.length > 0));
    world.step(30);
    expectNear(hero.position, [0, STANDING, 0], 0.001);
    expect([respawns.length, hero.state]).to.deep.equal([1, 'idle']);
  });

  it('respawns after a long fall by default, at a point or an entity', async () => {
    const { world, hero } = await play(
      `<game-entity position="1 0 0">${thirdPerson('respawn-at="#flag"')}</game-entity>
      <game-entity id="flag" position="-1 0 1"></game-entity>`,
      '',
      LEDGE,
    );
    hero.position = [9, 0, 0];
    expect(Math.min(...record(world, 180, () => hero.position[1]))).to.be.closeTo(-30, 0.5);
    expectNear(hero.position, [-2, STANDING, 1], 0.001);
    hero.respawnAt = '1 5 1';
    hero.respawn();
    expectNear(hero.position, [0, 5, 1]);
    hero.respawnAt = '#gone';
    hero.respawn();
    expectNear(hero.position, [0, STANDING, 0]);
    await world.settled();
    expectProblem('missing-reference', 'respawn-at="#gone"');
  });
});
