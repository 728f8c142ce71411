import { expect } from 'chai';
import { Stage } from '../../../src/runtime/stage.ts';
import { probe } from '../../support/probe.js';
import { mount } from '../../support/world.js';
import { holding, STANDING } from '../player/play.js';
import { hills, mapOf } from './maps.js';

async function walk(map, camera = '') {
  const world = await mount(`<game-terrain src="${map}" size="100 6 100"></game-terrain>
    <game-player id="hero" mode="third-person" position="0 7 0"></game-player>${camera}`);
  world.focus();
  world.step(90);
  const [terrain, hero] = world.children;
  const clearance = ([x, y, z]) => y - terrain.heightAt(x, z);
  return { world, hero, clearance };
}

describe('a player on a terrain', () => {
  it('walks over hills without sinking, hopping or snagging', async () => {
    const { world, hero, clearance } = await walk(mapOf(128, 128, hills));
    await holding(['KeyW'], () => {
      world.step(10);
      for (let tick = 0; tick < 400; tick++) {
        const [, , before] = hero.position;
        world.step();
        expect(clearance(hero.position)).to.be.within(STANDING - 0.01, STANDING + 0.04);
        expect(hero.state).to.equal('walking');
        expect(before - hero.position[2]).to.be.above(0.05);
      }
    });
  });

  it('comes up from under it, unless there is a floor down there', async () => {
    const { world, hero, clearance } = await walk(mapOf(128, 128, hills));
    hero.position = [10, -5, 10];
    world.step(5);
    expect(clearance(hero.position)).to.be.closeTo(STANDING, 0.04);
    world.insertAdjacentHTML(
      'beforeend',
      '<game-mesh body="fixed" position="10 -7 10"></game-mesh>',
    );
    hero.position = [10, -5, 10];
    world.step(60);
    expect(hero.position[1]).to.be.closeTo(STANDING - 6.5, 0.01);
  });

  it('is followed by a camera that stays above a slope behind it', async () => {
    const bank = mapOf(101, 2, () => 0);
    const { world, clearance } = await walk(
      bank,
      '<game-camera follow="#hero" position="0 8 8"></game-camera>',
    );
    const eye = () => probe(world, (ecs) => [...ecs.resources.get(Stage).camera.matrix.slice(9)]);
    expect(eye()[2]).to.be.above(7);
    world.firstElementChild.src = mapOf(2, 101, (_, v) => Math.max(0, v - 0.52) * 30);
    await world.settled();
    world.step(30);
    expect(eye()[2]).to.be.within(1, 4);
    expect(clearance(eye())).to.be.above(0.15);
  });
});
