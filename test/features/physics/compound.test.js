import { expect } from 'chai';
import { expectNear, expectProblem } from '../../support/world.js';
import { FLOOR, listen, mesh, stage } from './scenery.js';

const dumbbell = (attributes = '') =>
  `<game-entity id="whole" body="dynamic" position="0 2 0" ${attributes}>
    ${mesh('id="left" collider position="-2 0 0"')}
    <game-entity position="1 0 0">${mesh('id="right" collider position="1 0 0"')}</game-entity>
  </game-entity>`;

describe('a compound body', () => {
  it('rests on its parts, has no box of its own, and collides as one', async () => {
    const between = mesh('size="0.5" position="0 0.25 0" collider');
    const { world, whole, left } = await stage(FLOOR + between + dumbbell());
    const events = listen(whole, 'game-collide');
    world.step(120);
    expectNear(whole.position, [0, 0.5, 0], 0.01);
    expectNear(left.position, [-2, 0, 0]);
    expect(whole.rigidBody.mass()).to.be.closeTo(200, 0.01);
    expect(events.map(({ detail }) => detail.other.id)).to.deep.equal(['floor']);
    expect(
      whole.rigidBody.isSleeping() || (world.step(200), whole.rigidBody.isSleeping()),
    ).to.equal(true);
  });

  it('follows its parts as they move, grow, leave and come back', async () => {
    const { world, scene, whole, left, right } = await stage(
      dumbbell('body-mass="9"'),
      'gravity="0 0 0"',
    );
    const centreAfter = (change) => {
      change();
      world.step();
      expect(whole.rigidBody.mass()).to.be.closeTo(9, 0.001);
      return whole.rigidBody.localCom().x;
    };
    expect(centreAfter(() => (right.parentElement.position = [3, 0, 0]))).to.be.closeTo(1, 0.001);
    expect(centreAfter(() => (left.size = [2, 1, 1]))).to.be.closeTo(0, 0.001);
    expect(centreAfter(() => scene.append(right))).to.be.closeTo(-2, 0.001);
    expect(right.rigidBody.isFixed()).to.equal(true);
    expect(centreAfter(() => whole.append(right))).to.be.closeTo(-1, 0.001);
    expect(centreAfter(() => (whole.scale = 2))).to.be.closeTo(-2, 0.001);
    expect(centreAfter(() => left.remove())).to.be.closeTo(2, 0.001);
    whole.removeAttribute('body');
    world.step();
    expect(right.rigidBody.isFixed()).to.equal(true);
    whole.setAttribute('body', 'dynamic');
    world.step();
    expect([right.rigidBody, whole.colliders.length]).to.deep.equal([null, 1]);
    whole.remove();
    world.step();
    expect(world.raycast([2, 9, 0], [0, -1, 0])).to.equal(null);
  });
});

it('a compound body keeps its own shape, turns its parts, and lends them its groups', async () => {
  const { world, whole, plank } = await stage(
    FLOOR +
      mesh(
        'id="whole" body="kinematic" position="0 3 0" rotation="0 90 0" collider-group="cart"',
        mesh('id="plank" collider size="4 0.2 0.2" position="3 0 0" rotation="0 0 90"'),
      ),
  );
  const heightAt = (x, z, groups) => world.raycast([x, 9, z], [0, -1, 0], { groups })?.point[1];
  world.step();
  expectNear([heightAt(0, 0), heightAt(0, -3, 'cart'), heightAt(3, 0)], [3.5, 5, 0]);
  whole.rotation = [0, 0, 0];
  plank.colliderGroup = 'plank';
  world.step();
  expectNear([heightAt(3, 0, 'plank'), heightAt(0, -3)], [5, 0]);
  expect(heightAt(3, 0, 'cart')).to.equal(undefined);
});

describe('collision groups', () => {
  const shelf = (attributes) =>
    mesh(`id="shelf" size="20 0.2 20" position="0 2.9 0" ${attributes}`);

  it('let through what either side ignores, also after an edit', async () => {
    const { world, a, b, c } = await stage(
      FLOOR +
        shelf('collider-group="shelf" collider-ignores="ghost, mist"') +
        mesh('id="a" position="-3 4 0" body="dynamic" collider-group="mist"') +
        mesh('id="b" position="0 4 0" body="dynamic" collider-ignores="shelf"') +
        mesh('id="c" position="3 4 0" body="dynamic"'),
    );
    world.step(240);
    expectNear(
      [a, b, c].map(({ position }) => position[1]),
      [0.5, 0.5, 3.5],
      0.01,
    );
    c.colliderGroup = 'ghost';
    world.step(120);
    expectNear(c.position, [3, 0.5, 0], 0.02);
  });

  it('let the player through', async () => {
    const player = '<game-player id="hero" position="0 5 0"></game-player>';
    const { world, hero } = await stage(FLOOR + shelf('collider-ignores="player"') + player);
    const events = listen(hero, 'game-collide');
    world.step(120);
    expect(hero.position[1]).to.be.below(1);
    expect(events.map(({ detail }) => detail.other.id)).to.deep.equal(['floor']);
  });

  it('warn past sixteen', async () => {
    const names = Array.from({ length: 15 }, (_, i) => `g${i}`);
    await stage(shelf(`collider-ignores="${names}"`));
    expectProblem('invalid-collider', '16 collision groups', 'g14');
  });
});
