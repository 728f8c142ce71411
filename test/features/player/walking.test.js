import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { worldPosition } from '../../support/probe.js';
import { expectNear } from '../../support/world.js';
import { countMoves, mesh, modelOf, record, spread, stage, tiles } from '../physics/scenery.js';
import { holding, play, player, STANDING } from './play.js';

const walk = ({ world, hero }, keys, ticks) =>
  holding(keys, () => record(world, ticks, () => hero.position));
const axis = (path, i) => path.map((position) => position[i]);
const strides = (path) =>
  path.slice(1).map(([x, , z], i) => Math.hypot(x - path[i][0], z - path[i][2]) * 60);

async function jump({ world, hero }, ticks) {
  await sendKeys({ press: 'Space' });
  return record(world, ticks, () => hero.position[1] - STANDING);
}

/** Rises from the floor at z = -2. */
const ramp = (degrees) =>
  mesh(`shape="plane" size="10 1 40" position="0 0 -2" rotation="${degrees} 0 0" body="fixed"`);

const floors = {
  box: undefined,
  plane: mesh('shape="plane" size="100" body="fixed"'),
  triangles: `<game-model src="${modelOf(tiles(16, 16))}" position="-10 0 -10" body="fixed"></game-model>`,
};

describe('a player', () => {
  const diagonal = Math.SQRT2;
  // prettier-ignore
  const moves = [
    [['KeyW'], 0, -2], [['KeyS'], 0, 2], [['KeyA'], -2, 0], [['KeyD'], 2, 0],
    [['ArrowUp'], 0, -2], [['ArrowDown'], 0, 2], [['ArrowLeft'], -2, 0], [['ArrowRight'], 2, 0],
    [['KeyW', 'KeyD'], diagonal, -diagonal], [['KeyW', 'ArrowUp'], 0, -2], [['KeyW', 'KeyS'], 0, 0],
    [['Shift', 'KeyW'], 0, -3.5],
  ];
  for (const [keys, x, z] of moves) {
    it(`moves by ${keys.join(' and ')}`, async () => {
      const path = await walk(await play(player()), keys, 30);
      expectNear(path.at(-1), [x, STANDING, z], 0.001);
    });
  }

  it('goes where it is put, and walks the way it is turned', async () => {
    const game = await play(player('position="0 1 0" speed="2"'));
    Object.assign(game.hero, { position: [5, 0, 5], rotation: [0, 90, 0] });
    expectNear((await walk(game, ['KeyW'], 30)).at(-1), [4, STANDING, 5], 0.001);
    game.hero.rigidBody.setTranslation({ x: -3, y: 1, z: 0 }, true);
    game.world.step(15);
    expectNear(game.hero.position, [-3, STANDING, 0], 0.001);
  });

  for (const [name, floor] of Object.entries(floors)) {
    it(`neither jitters nor snags on a floor of ${name}, and is still at rest`, async () => {
      const game = await play(player('position="0 1 0" rotation="0 33 0"'), '', floor);
      const path = await walk(game, ['KeyW'], 150);
      expect(spread(axis(path, 1))).to.be.below(0.001);
      expect(Math.min(...strides(path))).to.be.above(3.99);
      expect(countMoves(game.world, 30)).to.equal(0);
    });

    it(`stands up when placed in or on a floor of ${name}`, async () => {
      for (const y of [0, 0.5, 0.9]) {
        const { hero } = await play(player(`position="0 ${y} 5"`), '', floor);
        expectNear(hero.position, [0, STANDING, 5], 0.001);
      }
    });
  }

  for (const collider of ['box', 'mesh']) {
    const block = (size, position) =>
      mesh(`collider="${collider}" size="${size}" position="${position}"`);

    it(`slides along a ${collider} wall`, async () => {
      const game = await play(
        player('position="0 1 0" rotation="0 45 0"') + block('1 4 60', '-1 2 0'),
      );
      const path = (await walk(game, ['KeyW'], 200)).slice(20);
      expectNear(axis(path, 0), Array(180).fill(-0.19), 0.006);
      expect(Math.min(...strides(path))).to.be.above(2.5);
    });

    it(`climbs ${collider} stairs, and keeps to them going down`, async () => {
      const stairs = [0, 1, 2, 3].map((i) =>
        block('4 0.3 9', `0 ${0.15 + 0.3 * i} ${-5.5 - 0.4 * i}`),
      );
      const game = await play(player() + stairs.join(''));
      expectNear((await walk(game, ['KeyW'], 45)).at(-1), [0, STANDING + 1.2, -2.9], 0.1);
      expect((await walk(game, ['KeyS'], 36)).at(-1)[1]).to.be.closeTo(STANDING, 0.001);
    });

    it(`is stopped by a ${collider} ledge above its step height`, async () => {
      const game = await play(player() + block('4 0.45 9', '0 0.225 -5.5'));
      expectNear((await walk(game, ['KeyW'], 60)).at(-1), [0, STANDING, -0.69], 0.01);
      game.hero.stepHeight = 0.5;
      expect((await walk(game, ['KeyW'], 20)).at(-1)[1]).to.be.closeTo(STANDING + 0.45, 0.001);
    });
  }

  it('walks up a slope, stays on it, and sticks to it going down', async () => {
    const game = await play(player() + ramp(45));
    const top = (await walk(game, ['KeyW'], 90)).at(-1);
    expect(top[1]).to.be.above(4.9);
    game.world.step(30);
    expectNear(game.hero.position, top, 0.001);
    const down = await walk(game, ['Shift', 'KeyS'], 30);
    expect(spread(down.map(([, y, z]) => y + z))).to.be.below(0.002);
  });

  it('slides down a slope that is too steep, and cannot walk or hop up it', async () => {
    const game = await play(player('position="0 5 -4"') + ramp(60));
    expect((await walk(game, ['KeyW'], 120)).at(-1)[1]).to.be.closeTo(STANDING, 0.001);
    await holding(['KeyW'], async () => {
      for (let i = 0; i < 20; i++) expect(Math.max(...(await jump(game, 8)))).to.be.below(1.7);
    });
  });

  for (const gravity of [-9.81, -30]) {
    it(`jumps to its height on a tap, once, under gravity ${gravity}`, async () => {
      const game = await play(
        player('position="0 1 0" jump-height="1.5"'),
        `gravity="0 ${gravity} 0"`,
      );
      const heights = [...(await jump(game, 10)), ...(await jump(game, 80))];
      expect(Math.max(...heights)).to.be.closeTo(1.5, 0.01);
      expect(heights.at(-1)).to.be.closeTo(0, 0.001);
    });
  }

  it('ends a jump at a ceiling', async () => {
    const game = await play(player() + mesh('body="fixed" size="9 1 9" position="0 2.6 0"'));
    const heights = await jump(game, 22);
    expect(Math.max(...heights)).to.be.closeTo(0.27, 0.02);
    expect(heights.at(-1)).to.be.closeTo(0, 0.001);
  });

  it('floats and still walks without gravity', async () => {
    const game = await play(player('position="0 3 0"'), 'gravity="0 0 0"');
    await jump(game, 5);
    expectNear((await walk(game, ['KeyW'], 30)).at(-1), [0, 3, -2], 0.001);
  });

  it('passes through sensors, and through bodies that it carries', async () => {
    const held = mesh('body="kinematic" position="0 0 -0.6"');
    const game = await play(
      player(undefined, held) + mesh('id="zone" collider size="3" position="0 0 -4"'),
    );
    game.zone.colliders[0].setSensor(true);
    const path = await walk(game, ['KeyW'], 90);
    expectNear(path.at(-1), [0, STANDING, -6], 0.001);
    expect(spread(axis(path, 1))).to.be.below(0.001);
  });

  for (const motion of [
    [0, 0.1, 0],
    [0, -0.1, 0],
    [0.05, 0.02, 0],
  ]) {
    it(`rides a platform that moves by ${motion} each tick`, async () => {
      const platform = mesh('id="lift" body="kinematic" shape="plane" size="3"');
      const { world, hero, lift } = await play(player(), '', platform);
      for (let tick = 1; tick <= 60; tick++) {
        const [x, y, z] = (lift.position = motion.map((step) => step * tick));
        world.step();
        expectNear(hero.position, [x, y + STANDING, z], 0.002);
      }
    });
  }

  it('topples a stack of barrels without launching them', async () => {
    const places = ['-0.7 0.4', '0 0.4', '0.7 0.4', '-0.35 1.2', '0.35 1.2', '0 2'];
    const stack = places.map((at) =>
      mesh(`shape="cylinder" size="0.64 0.8 0.64" body body-mass="20" position="${at} -2"`),
    );
    const { world } = await play(player() + stack.join(''));
    const barrels = [...world.querySelectorAll('[body-mass]')];
    world.step(100);
    expect(barrels[5].position[1]).to.be.closeTo(2, 0.02);
    const fastest = () =>
      Math.max(
        ...barrels.map(({ rigidBody }) => Math.hypot(rigidBody.linvel().x, rigidBody.linvel().z)),
      );
    expect(Math.max(...(await holding(['KeyW'], () => record(world, 150, fastest))))).to.be.within(
      1,
      6,
    );
    expect(barrels[5].position[1]).to.be.below(0.8);
  });

  it('is stopped by a body too heavy to push', async () => {
    const game = await play(player() + mesh('id="safe" body body-mass="3000" position="0 0.5 -2"'));
    expectNear((await walk(game, ['KeyW'], 90)).at(-1), [0, STANDING, -1.19], 0.03);
  });

  it('walks in the scene’s space under a moved and turned parent', async () => {
    const game = await play(
      `<game-entity position="5 1 0" rotation="0 90 0">${player('')}</game-entity>`,
    );
    await walk(game, ['KeyW'], 30);
    expectNear(worldPosition(game.hero), [3, STANDING, 0], 0.001);
  });

  it('has a capsule from the start, which follows its size and goes with it', async () => {
    const { world, hero } = await stage(player());
    const { rigidBody, colliders } = hero;
    expectNear([colliders[0].radius(), colliders[0].halfHeight()], [0.3, 0.6]);
    Object.assign(hero, { height: 1, radius: 0.2, scale: 2 });
    await world.settled();
    expectNear([colliders[0].radius(), colliders[0].halfHeight()], [0.4, 0.6]);
    hero.remove();
    await world.settled();
    expect(rigidBody.isValid()).to.equal(false);
  });
});
