import { expect } from 'chai';
import { Stage } from '../../../src/runtime/stage.ts';
import { loseDevice } from '../../support/effects.js';
import { expectColor } from '../../support/pixels.js';
import { probe } from '../../support/probe.js';
import { isLit, set, shot } from '../../support/shot.js';
import { expectProblem, mount, onEachRenderer } from '../../support/world.js';
import { holding } from '../player/play.js';
import { ABOVE, DARK, SIZE } from '../terrain/maps.js';

const at = (picture, x, z) => picture.at(0.5 + x / 16, 0.5 + z / 16);
/** A red sheet lies halfway down in the snow, and shows wherever that is pressed below it. */
const SHEET =
  '<game-mesh shape="plane" size="40" position="0 0.15 0" color="red" unlit></game-mesh>';
const isRed = (r, g) => r > 200 && g < 50;
const pressedAt = (picture, ...points) => points.map(([x, z]) => isRed(...at(picture, x, z)));

function drag(world, element, from, to, ticks) {
  for (let tick = 0; tick <= ticks; tick++) {
    element.position = from.map((start, i) => start + ((to[i] - start) * tick) / ticks);
    world.step();
  }
}

const trailPictures = [];

onEachRenderer((draw, renderer) => {
  async function snowy(snow, html, scene = '') {
    const world = await draw(
      `<game-scene ${scene}>${ABOVE}<game-terrain size="20 1 30" position="1 0 2" snow ${snow}></game-terrain>${html}</game-scene>`,
      SIZE,
    );
    return { world, terrain: world.querySelector('game-terrain'), it: world.querySelector('#it') };
  }
  const withSheet = (snow, html) =>
    snowy(snow, `${SHEET}<game-light rotation="-60 30 0" intensity="1"></game-light>${html}`);

  describe('snow', () => {
    it('keeps the trail of a marked entity, also through a lost device', async () => {
      const dispatch = GPUComputePassEncoder.prototype.dispatchWorkgroups;
      let dispatches = 0;
      GPUComputePassEncoder.prototype.dispatchWorkgroups = function (...counts) {
        dispatches++;
        dispatch.apply(this, counts);
      };
      const { world, it } = await withSheet(
        '',
        '<game-entity id="it" presses-snow position="0 9 0"></game-entity>',
      );
      expect((await shot(world)).share(isRed)).to.equal(0);
      drag(world, it, [-5, 0.3, -3], [5, 0.3, -3], 5);
      drag(world, it, [5, 0.3, 4], [5, 0.3, 6], 2);
      it.remove();
      world.step(600);
      const picture = await shot(world);
      GPUComputePassEncoder.prototype.dispatchWorkgroups = dispatch;
      expect(dispatches > 0).to.equal(renderer === 'webgpu');
      expect(pressedAt(picture, [-4, -3], [0, -3], [5, 5])).to.deep.equal([true, true, true]);
      // Beside the trail, and where the entity jumped.
      expect(pressedAt(picture, [0, -2], [5, 0], [0, 3])).to.deep.equal([false, false, false]);
      await loseDevice(renderer);
      await world.settled();
      expect((await shot(world)).differenceFrom(picture, 2)).to.equal(0);
      trailPictures.push(picture);
      expect(picture.differenceFrom(trailPictures[0], 12)).to.be.below(0.005);
    });

    it('is pressed by players and moving bodies, in their shape', async () => {
      const { world } = await withSheet(
        '',
        `<game-player position="6 1 6" speed="5"></game-player>
        <game-mesh body="dynamic" size="4 1 1" position="-4 1 -4" rotation="0 45 0"></game-mesh>
        <game-mesh body="fixed" position="0 0.5 0"></game-mesh>
        <game-mesh body="dynamic" presses-snow="false" position="-4 1 4"></game-mesh>
        <game-mesh body="kinematic" shape="sphere" position="0 0.75 4"></game-mesh>`,
      );
      world.focus();
      await holding(['KeyW'], () => world.step(160));
      for (const body of world.querySelectorAll('[body], game-player')) body.remove();
      const picture = await shot(world);
      expect(pressedAt(picture, [6, 5], [6, 0], [6, -6], [-3, -5], [-5, -3])).to.not.include(false);
      expect(pressedAt(picture, [-5, -5], [0, 0], [-4, 4], [0, 4])).to.not.include(true);
    });

    it('refills, except under what stays in it', async () => {
      const { world, it } = await withSheet(
        'snow-refill="10"',
        '<game-entity id="it" presses-snow presses-snow-size="1.5" position="-4 0.5 0"></game-entity>',
      );
      drag(world, it, [-4, 0.5, 0], [4, 0.5, 0], 4);
      world.step(60);
      expect(pressedAt(await shot(world), [-4, 0], [4, 0])).to.deep.equal([true, true]);
      for (let i = 0; i < 4; i++) world.step(90);
      const picture = await shot(world);
      expect(pressedAt(picture, [-4, 0], [4, 0])).to.deep.equal([false, true]);
      expect(at(picture, -4, 0)).to.not.deep.equal(at(picture, -4, 3));
      await loseDevice(renderer);
      await world.settled();
      expect((await shot(world)).differenceFrom(picture, 12)).to.be.below(0.005);
    });

    it('lies as deep as it is told to, until it is taken away', async () => {
      const { world, terrain } = await withSheet('', '');
      set(terrain, { snow: '0.14' });
      expect((await shot(world)).share(isRed)).to.equal(1);
      set(terrain, { snow: '0.16', 'snow-color': 'blue' });
      expect((await shot(world)).share((r, g, b) => b > 150 && r < 100)).to.equal(1);
      set(terrain, { snow: null, 'snow-color': null });
      expect((await shot(world)).share(isRed)).to.equal(1);
    });

    it('shows only its stored light in a debug view', async () => {
      const { world } = await snowy(
        '',
        `<game-light rotation="-60 30 0"></game-light>
        <game-light type="spot" position="3 4.3 0" rotation="-90 0 0" color="lime" intensity="32" outer-angle="35" inner-angle="25"></game-light>`,
        'debug-view="snow-light"',
      );
      const picture = await shot(world);
      // A glance of 2 lux stores 1 − e^−0.5, less the faintest dose.
      for (const x of [3, 3.25]) expectColor(at(picture, x, 0), [0, 166, 0], 4);
      expectColor(at(picture, -4, 0), [0, 0, 0]);
      set(world.firstElementChild, { 'debug-view': null });
      expect((await shot(world)).share(isLit)).to.equal(1);
    });

    it('stores the light of a spot as a grain that builds up, stays, and can fade', async () => {
      const { world, terrain, it } = await snowy(
        'snow-light="1"',
        '<game-light id="it" type="spot" position="-4 4 -3" rotation="-90 0 0" color="red" intensity="30" outer-angle="35" inner-angle="25"></game-light>',
        DARK,
      );
      world.step(0);
      it.position = [4, 4, 3];
      for (let i = 0; i < 4; i++) world.step(30);
      it.hidden = true;
      world.step(600);
      const picture = await shot(world);
      const glowing = (x, z) => {
        const pixels = Array.from({ length: 100 }, (_, i) =>
          at(picture, x + ((i % 10) - 5) / 4, z + (Math.floor(i / 10) - 5) / 4),
        );
        for (const [r, g] of pixels) expect(r === 0 || (r > 200 && g === 0)).to.equal(true);
        return pixels.filter(([r]) => r > 0).length;
      };
      expect(glowing(-4, -3)).to.be.within(15, 35);
      expect(glowing(4, 3)).to.be.within(40, 65);
      expect(glowing(4, -4)).to.equal(0);
      set(terrain, { 'snow-light-fade': '2' });
      world.step(121);
      expect((await shot(world)).share(isLit)).to.equal(0);
    });
  });
});

describe('snow without a renderer', () => {
  it('lets a scene come to rest', async () => {
    const world = await mount(`<game-terrain snow></game-terrain>
      <game-mesh presses-snow position="0 0.5 0"></game-mesh>
      <game-light type="spot" position="0 4 0" rotation="-90 0 0"></game-light>`);
    const version = () => probe(world, (ecs) => ecs.resources.get(Stage).scene.version);
    const first = version();
    world.step(100);
    const soaked = version();
    world.step(100);
    expect([soaked > first, version()]).to.deep.equal([true, soaked]);
  });

  it('warns when it is on no terrain', async () => {
    await mount('<game-mesh snow="0.2"></game-mesh>');
    expectProblem('snow-without-terrain', '<game-terrain>');
  });
});
