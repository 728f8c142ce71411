import { expect } from 'chai';
import { expectNear } from '../../support/world.js';
import { camera, viewOf } from '../camera/viewing.js';
import { plugGamepad } from '../input/gamepad.js';
import { record } from '../physics/scenery.js';
import { play, player, tap, thirdPerson } from './play.js';

/** Runs, turns the view and jumps, saves in mid-air, and expects a new world to go on alike. */
async function expectToGoOnAlike(html, prepare) {
  const first = await play(html, 'name="level"');
  prepare?.(first);
  const pad = plugGamepad();
  pad.axes = [0.7, -1, 0.6, -0.3];
  first.world.step(30);
  await tap('Space');
  first.world.step(10);
  const save = first.world.save();
  const goOn = (world) => {
    const hero = world.querySelector('#hero');
    world.focus();
    const read = () => [...hero.position, ...viewOf(world).position, ...viewOf(world).back];
    return record(world, 70, () => ({ state: hero.state, numbers: read() }));
  };
  const expected = goOn(first.world);
  first.world.remove();

  const { world } = await play(html, 'name="level"');
  await world.restore(save);
  const actual = goOn(world);
  expect([expected[0].state, expected.at(-1).state]).to.deep.equal(['jumping', 'walking']);
  expected.forEach(({ state, numbers }, tick) => {
    expect(actual[tick].state).to.equal(state);
    expectNear(actual[tick].numbers, numbers, 0.001);
  });
}

describe('a game saved in mid-jump', () => {
  it('goes on alike in first person', () => expectToGoOnAlike(player()));

  it('goes on alike with the camera that a third-person player supplies', () =>
    expectToGoOnAlike(thirdPerson()));

  it('goes on alike with a camera that was switched to', () =>
    expectToGoOnAlike(thirdPerson() + camera() + camera('follow="#hero"', 'chase'), ({ chase }) =>
      chase.activate(),
    ));
});
