import { expect } from 'chai';
import { expectColor } from '../../support/pixels.js';
import { CAMERA, DARK, set, shot } from '../../support/shot.js';
import { onEachRenderer } from '../../support/world.js';

onEachRenderer((draw) => {
  it('bloom spreads bright light, and leaves dim things and the background alone', async () => {
    const world = await draw(
      `<game-scene background="#00f" bloom>${CAMERA}<game-mesh unlit></game-mesh></game-scene>`,
    );
    const scene = world.querySelector('game-scene');
    const glowing = await shot(world);
    expect(glowing.at(0.62, 0.5)[0]).to.be.above(glowing.at(0.75, 0.5)[0] + 20);
    set(scene, { 'bloom-intensity': 2 });
    expect((await shot(world)).at(0.62, 0.5)[0]).to.be.above(glowing.at(0.62, 0.5)[0] + 20);
    set(scene, { 'bloom-threshold': 1.5 });
    expectColor((await shot(world)).at(0.62, 0.5), [0, 0, 255]);
    set(scene, { 'bloom-threshold': null, background: '#f0f0f0' });
    world.querySelector('game-mesh').color = 'gray';
    const dim = await shot(world);
    expectColor(dim.at(0.5, 0.5), [128, 128, 128]);
    expectColor(dim.at(0.9, 0.5), [240, 240, 240]);
  });

  it('retro draws few, crisp pixels, in less memory', async () => {
    const world = await draw(
      `<game-scene retro-height="18">${CAMERA}<game-mesh shape="sphere"></game-mesh></game-scene>`,
    );
    await shot(world);
    const { gpuBytes } = world.stats;
    world.querySelector('game-scene').retro = true;
    const picture = await shot(world);
    expect(world.stats.gpuBytes).to.be.below(gpuBytes);
    const colors = new Set();
    for (let y = 0.5; y < 90; y++) {
      for (let x = 0.5; x < 160; x++) {
        const color = picture.at(x / 160, y / 90).join();
        const corner = picture.at((x - (x % 5) + 0.5) / 160, (y - (y % 5) + 0.5) / 90).join();
        if (color !== corner) expect.fail(`${color} at ${x}, ${y} is in a square of ${corner}`);
        colors.add(color);
      }
    }
    expect(colors.size).to.be.above(5);
    expect(new Set([...colors].flatMap((color) => color.split(','))).size).to.be.at.most(8);
  });

  it('retro mixes two levels in the right shares, by either pattern', async () => {
    const world = await draw(
      `<game-scene ${DARK} retro retro-levels="2">${CAMERA}
        <game-mesh unlit color="#404040" size="9 9 1"></game-mesh>
      </game-scene>`,
    );
    const pictures = [];
    for (const [dither, share] of Object.entries({ ordered: 0.25, 'blue-noise': 0.25, none: 0 })) {
      world.querySelector('game-scene').retroDither = dither;
      const picture = await shot(world);
      expect(picture.share((r) => r === 255)).to.be.closeTo(share, 0.01);
      expect(picture.share((r) => r === 0)).to.be.closeTo(1 - share, 0.01);
      pictures.push(picture);
    }
    expect(pictures[0].differenceFrom(pictures[1])).to.be.above(0.2);
  });
});
