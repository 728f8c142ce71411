import { expect } from 'chai';
import { defineSystem, entityIndex, Time } from '../../../src/engine.ts';
import { ShownTransform } from '../../../src/runtime/transform.ts';
import { Stage } from '../../../src/runtime/stage.ts';
import { probe } from '../../support/probe.js';
import { expectNear, mount, onEachRenderer } from '../../support/world.js';
import { BLACK, expectView, Fixture, flatScene, RED, roll } from '../model/fixtures.js';

let blend;

// A manual world always draws the end of a tick.
defineSystem({
  name: 'test-blend',
  phase: 'frame',
  write: { time: Time },
  run: ({ time }) => void (time.blend = blend ?? time.blend),
});

afterEach(() => void (blend = undefined));

/** In each, a square goes from x = 0 to 4 in a second. */
const movers = {
  node(gltf) {
    gltf.slide('Go', gltf.square(), [0, 0, 0], [4, 0, 0]);
  },
  skin(gltf) {
    const joint = gltf.add('nodes', {});
    gltf.skinnedSquare(joint);
    gltf.slide('Go', joint, [0, 0, 0], [4, 0, 0]);
  },
  morph(gltf) {
    const node = gltf.square({}, gltf.shiftedBy([4, 0, 0]));
    gltf.clip('Go', [{ node, path: 'weights', times: [0, 1], values: [0, 1] }]);
  },
};

function mover(kind, attributes = '') {
  const gltf = new Fixture();
  movers[kind](gltf);
  return `<game-model src="${gltf.url()}" animation="Go" ${attributes}></game-model>`;
}

describe('an animated model', () => {
  onEachRenderer((draw) => {
    for (const kind of Object.keys(movers)) {
      it(`moves by its ${kind}, each copy in its own time, in shared draws`, async () => {
        const world = await draw(flatScene(mover(kind, 'position="0 1 0"')));
        const { drawCalls } = world.stats;
        const slow = mover(kind, 'position="0 -1 0" animation-speed="0.25"');
        world.firstElementChild.insertAdjacentHTML('beforeend', slow);
        await expectView(world, 45, [3, 1, RED], [0.75, 1, BLACK], [0.75, -1, RED], [3, -1, BLACK]);
        expect(world.stats.drawCalls).to.equal(drawCalls);
        world.querySelector('game-model').removeAttribute('animation');
        await expectView(world, 20, [0, 1, RED], [3, 1, BLACK]);
      });
    }
  });

  it('changes nothing on the stage once it is paused or has ended', async () => {
    const world = await mount(mover('skin', 'animation-loop="false"') + mover('morph'));
    const version = () => probe(world, (ecs) => ecs.resources.get(Stage).scene.version);
    const changesIn = (ticks) => -version() + (world.step(ticks), version());
    world.step(62);
    expect(changesIn(1)).to.be.above(0);
    world.lastElementChild.animationPaused = true;
    world.step(1);
    expect(changesIn(10)).to.equal(0);
  });

  it('is drawn between ticks, with what it holds on the same arc', async () => {
    const gltf = new Fixture();
    const hand = gltf.square({ name: 'Hand', translation: [2, 0, 0] });
    const node = gltf.add('nodes', { children: [hand] });
    const values = [...roll(0), ...roll(90)];
    gltf.clip('Flick', [{ node, path: 'rotation', times: [0, 1 / 60], values }]);
    const world = await mount(`<game-model src="${gltf.url()}" animation animation-loop="false">
      <game-entity attach="Hand"></game-entity></game-model>`);
    blend = 0.5;
    world.step(1);
    const at = entityIndex(world.querySelector('[attach]').entity) * 12 + 9;
    const [drawn, held] = probe(world, (ecs) => [
      ecs.resources.get(Stage).scene.instances.matrices.data.slice(9, 12),
      ecs.storage(ShownTransform).columns.matrix.slice(at, at + 3),
    ]);
    expectNear(drawn, [Math.SQRT2, Math.SQRT2, 0]);
    expectNear(held, [Math.SQRT2, Math.SQRT2, 0]);
    expectNear(world.firstElementChild.nodePosition('Hand'), [0, 2, 0]);
  });
});
