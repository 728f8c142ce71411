import { expect } from 'chai';
import { acquireDevice } from '../../../src/gpu/acquire.ts';
import { loseDevice } from '../../support/effects.js';
import { imageOf } from '../../support/files.js';
import { expectColor } from '../../support/pixels.js';
import { isLit, set, shot } from '../../support/shot.js';
import { onEachRenderer, urlOf } from '../../support/world.js';
import { ABOVE, DARK, hills, mapOf, rubble, SIZE } from './maps.js';

onEachRenderer((draw, renderer) => {
  async function scene(html, attributes = DARK) {
    const world = await draw(`<game-scene ${attributes}>${html}</game-scene>`, SIZE);
    return { world, terrain: world.querySelector('game-terrain') };
  }

  describe('a terrain', () => {
    it('is lit, shadowed and fogged just as a mesh is', async () => {
      const surface = 'size="200 1 200" color="#c96" roughness="0.6"';
      const { world, terrain } = await scene(
        `<game-terrain ${surface}></game-terrain>
        <game-mesh shape="plane" ${surface} hidden></game-mesh>
        <game-mesh position="0 1 0"></game-mesh>
        <game-light rotation="-50 60 0" intensity="1" shadows></game-light>
        <game-light type="spot" position="2 4 0" rotation="-90 0 0" intensity="30" shadows></game-light>
        <game-light type="point" position="-3 1 0" color="blue" intensity="9"></game-light>
        <game-camera position="0 5 6" look-at="0 0 0"></game-camera>`,
        `${DARK} fog="green" fog-near="6" fog-far="25"`,
      );
      const asTerrain = await shot(world);
      terrain.hidden = true;
      expect((await shot(world)).differenceFrom(asTerrain, 10)).to.be.above(0.5);
      terrain.nextElementSibling.hidden = false;
      expect((await shot(world)).differenceFrom(asTerrain, 10)).to.be.below(0.01);
    });

    it('casts shadows, which follow it as it moves', async () => {
      const ridge = mapOf(41, 2, (u) => (u === 0.5 ? 1 : 0));
      const { world, terrain } = await scene(`${ABOVE}
        <game-terrain src="${ridge}" size="40 4 40"></game-terrain>
        <game-light rotation="-35 90 0" shadows></game-light>`);
      const litAt = (picture) => [-3, 3].map((x) => isLit(...picture.at(0.5 + x / 16, 0.5)));
      expect(litAt(await shot(world))).to.deep.equal([false, true]);
      terrain.position = [6, 0, 0];
      expect(litAt(await shot(world))).to.deep.equal([true, false]);
    });

    it('is drawn where heightAt says', async () => {
      const { world, terrain } = await scene(
        `<game-terrain src="${mapOf(24, 16, rubble)}" size="24 1 16" position="1 2 3" rotation="0 20 0"></game-terrain>
        <game-mesh shape="plane" size="60" position="0 2.5 0" color="red" unlit></game-mesh>
        <game-camera position="0 20 0" rotation="-90 0 0" projection="orthographic" view-height="6"></game-camera>`,
        '',
      );
      const picture = await shot(world);
      let compared = 0;
      for (let i = 0; i < 64 * 64; i++) {
        const [u, v] = [((i % 64) + 0.5) / 64, ((i >> 6) + 0.5) / 64];
        const height = terrain.heightAt((u - 0.5) * 6, (v - 0.5) * 6);
        if (!(Math.abs(height - 2.5) > 0.03)) continue;
        expect(picture.at(u, v)[1] < 10, `flooded at ${u} ${v}`).to.equal(height < 2.5);
        compared++;
      }
      expect(compared).to.be.above(3000);
    });

    it('has no cracks between its levels', async () => {
      const { world } = await scene(
        `<game-terrain src="${mapOf(700, 700, rubble)}" size="100 0.5 100" color="black"></game-terrain>
        <game-light intensity="0"></game-light><game-camera fov="70"></game-camera>`,
        'background="white" environment="none" ambient="black"',
      );
      const camera = world.querySelector('game-camera');
      for (const position of ['0 1.2 0', '3.3 2.5 -7.1', '-9 6 4']) {
        set(camera, { position, rotation: '-48 25 0' });
        expect((await shot(world)).share(isLit)).to.equal(0);
      }
      set(camera, { rotation: '0 25 0' });
      expect((await shot(world)).share(isLit)).to.be.above(0.4);
    });

    it('tiles a texture, and keeps it when its device is lost', async () => {
      const texture = urlOf(
        await imageOf(['red', 'red', 'lime', 'lime'], ['red', 'red', 'blue', 'blue']),
      );
      const { world, terrain } = await scene(
        `${ABOVE}<game-terrain size="16 1 16" texture="${texture}" texture-repeat="2 1"></game-terrain>
        <game-light intensity="0"></game-light>`,
        'background="black" environment="none" ambient="white"',
      );
      const picture = await shot(world);
      const hue = (x, y) => picture.at(x, y).map((value) => (value > 150 ? 255 : 0));
      expectColor(hue(0.625, 0.25), [255, 0, 0]);
      expectColor(hue(0.375, 0.25), [0, 255, 0]);
      expectColor(hue(0.875, 0.75), [0, 0, 255]);
      await loseDevice(renderer);
      await world.settled();
      expect((await shot(world)).differenceFrom(picture)).to.equal(0);
      set(terrain, { color: 'black' });
      expect((await shot(world)).share(isLit)).to.equal(0);
    });

    it('is framed without a camera, and leaves nothing on the GPU', async () => {
      const lease = await acquireDevice(renderer);
      const { world, terrain } = await scene(
        `<game-terrain src="${mapOf(32, 32, hills)}" position="500 0 0" snow snow-resolution="64"></game-terrain>`,
        'background="black"',
      );
      expect((await shot(world)).share(isLit)).to.be.within(0.1, 0.6);
      terrain.remove();
      expect((await shot(world)).share(isLit)).to.equal(0);
      world.remove();
      await new Promise((resolve) => setTimeout(resolve));
      expect(lease.device.counters.liveBytes).to.equal(0);
      lease.release();
    });
  });
});
