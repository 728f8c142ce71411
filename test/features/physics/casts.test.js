import { expect } from 'chai';
import { Casts } from '../../../src/engine.ts';
import { probe } from '../../support/probe.js';
import { expectNear } from '../../support/world.js';
import { FLOOR, mesh, stage } from './scenery.js';

const RANGE = `${FLOOR}<game-player id="hero" position="0 0.92 0"></game-player>
  <game-trigger position="0 1 -2"></game-trigger>
  ${mesh('id="near" position="0 1 -5" rotation="0 90 0" collider')}
  ${mesh('id="far" position="0 1 -9" collider-group="target"')}`;
const [EYES, AHEAD] = [
  [0, 1, 0],
  [0, 0, -2],
];

for (const ticks of [0, 2]) {
  describe(`a cast after ${ticks} ticks`, () => {
    async function range() {
      const staged = await stage(RANGE);
      staged.world.step(ticks);
      return staged;
    }

    it('finds the first body along a ray, past triggers and what it starts in', async () => {
      const { world, near, hero } = await range();
      const hit = world.raycast(EYES, AHEAD);
      expect(hit.element.id).to.equal('near');
      expectNear([...hit.point, ...hit.normal, hit.distance], [0, 1, -4.5, 0, 0, 1, 4.5]);
      expect(world.raycast(EYES, AHEAD, { distance: 4 })).to.equal(null);
      expect(world.raycast(EYES, AHEAD, { ignore: [near] }).element.id).to.equal('far');
      expect(world.raycast(EYES, AHEAD, { groups: ['target'] }).element.id).to.equal('far');
      expect(world.raycast([0, 1, 3], AHEAD).entity).to.equal(hero.entity);
      const fromSystem = probe(world, (ecs) => ecs.resources.get(Casts).raycast(EYES, AHEAD));
      expect(fromSystem.entity).to.equal(near.entity);
    });

    it('finds what a shape would meet', async () => {
      const { world, hero } = await range();
      const beside = [0.8, 1, 0];
      expect(world.raycast(beside, AHEAD)).to.equal(null);
      const hit = world.shapecast(beside, AHEAD, { size: 1, ignore: hero });
      expect(hit.element.id).to.equal('near');
      expectNear(
        [...hit.point, ...hit.normal, hit.distance],
        [0.5, 1, -4.5, 0.6, 0, 0.8, 4.1],
        0.02,
      );
      const turned = { shape: 'box', size: '4 0.2 0.2', rotation: [0, 90, 0], ignore: hero };
      expect(world.shapecast(EYES, AHEAD, turned).distance).to.be.closeTo(2.5, 0.01);
    });

    it('sees a body where it has just been put', async () => {
      const { world, far } = await range();
      far.position = [7, 1, -3];
      await world.settled();
      expect(world.raycast([7, 1, 0], AHEAD).element.id).to.equal('far');
      expect(world.raycast([0, 1, -7], AHEAD)).to.equal(null);
    });
  });
}

it('a cast refuses bad arguments, and finds nothing without physics', async () => {
  const { world } = await stage(RANGE);
  expect(() => world.raycast([0, NaN, 0], AHEAD)).to.throw(TypeError, 'origin');
  expect(() => world.raycast(EYES, [0, 0, 0])).to.throw(TypeError, 'no length');
  expect(() => world.raycast(EYES, AHEAD, { distance: NaN })).to.throw(TypeError, 'distance');
  expect(() => world.shapecast(EYES, AHEAD, { shape: 'cube' })).to.throw(TypeError, 'cube');
  expect((await stage(mesh('position="0 1 -5"'))).world.raycast(EYES, AHEAD)).to.equal(null);
});
