import { expect } from 'chai';
import { expectNear } from '../../support/world.js';
import { FLOOR, listen, mesh, stage } from './scenery.js';

const WEIGHTLESS = 'gravity="0 0 0"';
const ball = (attributes) =>
  mesh(`id="ball" shape="sphere" body="dynamic" body-mass="2" ${attributes}`);

describe('game-collide', () => {
  it('is raised once on both, with the point, the normal and the impulse', async () => {
    const { world, floor, ball: el } = await stage(FLOOR + ball('position="3 2.5 1"'));
    const [mine, its] = [listen(el, 'game-collide'), listen(floor, 'game-collide')];
    world.step(120);
    expect([mine.length, its.length]).to.deep.equal([1, 1]);
    expect([mine[0].detail.other.id, its[0].detail.other.id]).to.deep.equal(['floor', 'ball']);
    expectNear(mine[0].detail.point, [3, 0, 1], 0.08);
    expectNear(mine[0].detail.normal, [0, 1, 0]);
    expectNear(its[0].detail.normal, [0, -1, 0]);
    expect(mine[0].detail.impulse).to.be.closeTo(2 * Math.sqrt(2 * 9.81 * 2), 1.5);
  });

  it('tells of the player landing, and of a wall that it meets', async () => {
    const { world, hero } = await stage(
      `${FLOOR}${mesh('id="wall" size="1 4 4" position="3 2 0" collider')}
      <game-player id="hero" position="0 2 0"></game-player>`,
    );
    const events = listen(hero, 'game-collide');
    world.step(90);
    hero.position = [2.19, 0.92, 0];
    world.step(60);
    expect(events.map(({ detail }) => detail.other.id)).to.deep.equal(['floor', 'wall']);
    expect(events[0].detail.impulse).to.be.above(200);
    expectNear(events[1].detail.normal, [-1, 0, 0], 0.01);
  });

  for (const type of ['fixed', 'kinematic', 'dynamic']) {
    it(`tells of a bullet that a thin ${type} wall stops`, async () => {
      const wall = mesh(
        `id="wall" size="0.05 4 4" position="12 0 0" body="${type}" body-mass="5000"`,
      );
      const { world, ball: el } = await stage(
        wall + ball('size="0.05" body-velocity="300 0 0"'),
        WEIGHTLESS,
      );
      const events = listen(el, 'game-collide');
      world.step(10);
      expect(el.position[0]).to.be.within(11, 12.05);
      expect(events.map(({ detail }) => detail.other.id)).to.deep.equal(['wall']);
      expectNear(events[0].detail.point, [12, 0, 0], 0.1);
      expect(events[0].detail.impulse).to.be.closeTo(600, 60);
    });
  }
});

describe('pushing a body', () => {
  it('takes impulses, forces, torques and velocities', async () => {
    const { world, ball: el } = await stage(ball('body-angular-damping="0"'), WEIGHTLESS);
    el.applyImpulse([4, 0, 0]);
    el.applyForce('0 120 0');
    world.step(10);
    expectNear(el.velocity, [2, 1, 0]);
    el.velocity = [0, 0, 0];
    el.angularVelocity = [0, 90, 0];
    world.step(30);
    expectNear(el.rotation, [0, 45, 0], 0.1);
    // The moment of inertia is 0.2 kg·m².
    el.applyTorque([0, -6 * Math.PI, 0]);
    expectNear(el.angularVelocity, [0, 0, 0], 0.01);
    const [x, y, z] = el.position;
    el.applyImpulse([0.2 * Math.PI, 0, 0], [x, y, z + 0.5]);
    expectNear(el.angularVelocity, [0, 90, 0], 0.01);
  });

  it('works on one that was spawned in the same task', async () => {
    const prefab = `<game-prefab name="shot">${mesh('body="dynamic" body-mass="2"')}</game-prefab>`;
    const { world } = await stage(prefab + FLOOR, WEIGHTLESS);
    const shot = world.spawn('shot', { position: '0 5 0' });
    shot.velocity = [1, 0, 0];
    shot.applyImpulse([0, 0, 6]);
    expectNear(shot.velocity, [1, 0, 0]);
    world.step(60);
    expectNear(shot.position, [1, 5, 3], 0.01);
  });

  it('gives the starting velocity once, and not again after an edit or a restore', async () => {
    const { world, ball: el } = await stage(ball('body-velocity="3 0 0"'), WEIGHTLESS);
    expectNear(el.velocity, [3, 0, 0]);
    el.velocity = [0, 0, 0];
    el.bodyFriction = 1;
    world.step();
    expectNear(el.velocity, [0, 0, 0]);
    await world.restore(world.save());
    world.step();
    expectNear(el.velocity, [0, 0, 0]);
  });

  it('refuses what is not a vector', async () => {
    const { ball: el } = await stage(ball(''));
    expect(() => el.applyImpulse([NaN, 0, 0])).to.throw(TypeError, 'three finite numbers');
    expect(() => (el.velocity = 3)).to.throw(TypeError, 'velocity');
  });
});
