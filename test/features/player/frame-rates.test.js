import { expect } from 'chai';
import { defineComponent, defineSystem, join, Time, Transform } from '../../../src/engine.ts';
import { mount, nextTask } from '../../support/world.js';
import { plugGamepad } from '../input/gamepad.js';
import { mesh } from '../physics/scenery.js';
import { listen, thirdPerson } from './play.js';

const TICKS = 3600;

const Lift = defineComponent({ name: 'test-lift' });
defineSystem({
  name: 'test-lift',
  read: { lifts: Lift, time: Time },
  write: { transforms: Transform },
  setup: ({ lifts, transforms }) => join(lifts, transforms),
  run: ({ transforms, time }, lifts) =>
    lifts.each((index) => {
      transforms.columns.position[index * 3 + 1] = Math.sin(time.elapsed) / 2;
      transforms.markModified(index);
    }),
});

const crate = (_, i) => mesh(`body="dynamic" size="0.6" position="${(i % 4) - 2} ${1 + i} -2"`);

const LEVEL = `${mesh('body="fixed" size="14 1 14" position="0 -0.5 0"')}
  ${mesh('body="fixed" size="6 4 1" position="0 2 4"')}
  ${mesh('body="kinematic" size="3 0.4 3" position="3 0 0" test-lift')}
  ${Array.from({ length: 12 }, crate).join('')}
  ${thirdPerson('fall-limit="-4"')}<game-camera follow="#hero"></game-camera>`;

/** What a restless visitor does with a gamepad in a tick. */
function steer(pad, tick) {
  pad.axes = [
    Math.sin(tick / 31),
    Math.cos(tick / 47),
    Math.sin(tick / 90),
    Math.sin(tick / 13) / 2,
  ];
  [53, 131, 97].forEach((period, button) => (pad.buttons[button].value = +(tick % period < 3)));
}

/** Plays the level by its own frame loop, with frames that are `lengthOf(frame)` ms long. */
async function playAt(lengthOf) {
  const { requestAnimationFrame } = window;
  let onFrame;
  window.requestAnimationFrame = (callback) => ((onFrame = callback), -1);
  try {
    const world = await mount(LEVEL, { manual: null });
    while (!onFrame) await nextTask();
    const changes = listen(world, 'game-statechange');
    const respawns = listen(world, 'game-respawn');
    let [tick, frames, time, state] = [0, 0, 0, undefined];
    // The game looks at its gamepad as each tick begins.
    plugGamepad((pad) => {
      steer(pad, tick);
      if (tick++ !== TICKS) return;
      const poses = [...world.children].map(({ position, rotation }) => [position, rotation]);
      state = { poses, states: changes.map(({ to }) => to), respawns: respawns.length };
    });
    world.focus();
    while (!state && frames < TICKS * 4) onFrame((time += lengthOf(frames++)));
    world.remove();
    await nextTask();
    return state;
  } finally {
    window.requestAnimationFrame = requestAnimationFrame;
  }
}

describe('the same inputs', () => {
  it('give exactly the same state after 3,600 ticks, whatever the frame rate', async () => {
    const expected = await playAt(() => 1000 / 60);
    expect(new Set(expected.states).size).to.equal(6);
    expect(expected.respawns).to.be.above(0);
    expect(await playAt(() => 1000 / 144)).to.deep.equal(expected);
    expect(await playAt(() => 1000 / 24)).to.deep.equal(expected);
    expect(await playAt((frame) => [3, 250, 17, 1, 61, 8, 33][frame % 7])).to.deep.equal(expected);
  });
});
