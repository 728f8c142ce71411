import { expect } from 'chai';
import {
  defineComponent,
  defineSystem,
  entityIndex,
  join,
  Time,
  Transform,
} from '../../../src/engine.ts';
import { ShownTransform } from '../../../src/runtime/transform.ts';
import { mount } from '../../support/world.js';

const Runner = defineComponent({ name: 'runner' });
let onFrame;

defineSystem({
  name: 'runner',
  read: { runners: Runner },
  write: { transforms: Transform },
  run({ runners, transforms }) {
    join(runners, transforms).each((index) => {
      transforms.columns.position[index * 3]++;
      transforms.markModified(index);
    });
  },
});

defineSystem({
  name: 'watch',
  phase: 'draw',
  read: { shown: ShownTransform, time: Time },
  run: (data) => onFrame?.(data),
});

/** The time and the shown x of an element in each of the next real frames. */
function watch(element, count) {
  const index = entityIndex(element.entity);
  const seen = [];
  return new Promise((resolve) => {
    onFrame = ({ shown, time }) => {
      if (seen.push({ ...time, x: shown.columns.matrix[index * 12 + 9] }) < count) return;
      onFrame = undefined;
      resolve(seen);
    };
  });
}

it('draws what ticks move, and its children, between the last two ticks', async () => {
  const world = await mount('<game-entity runner><game-entity position="100 0 0">', {
    manual: null,
  });
  const seen = (await watch(world.firstChild.firstChild, 20)).filter(({ tick }) => tick > 0);
  for (const { tick, blend, x } of seen) expect(x).to.be.closeTo(100 + tick - 1 + blend, 1e-3);
  expect(seen.some(({ blend }) => blend > 0 && blend < 1)).to.equal(true);
});

it('draws an entity exactly in its place once it stops, or a script moves it', async () => {
  const runner = (await mount('<game-entity runner></game-entity>', { manual: null })).firstChild;
  await watch(runner, 6);
  runner.runner = false;
  expect((await watch(runner, 6)).at(-1).x).to.equal(runner.position[0]);
  runner.position = [-50, 0, 0];
  expect((await watch(runner, 1))[0].x).to.equal(-50);
});
