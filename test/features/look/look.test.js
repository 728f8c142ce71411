import { expect } from 'chai';
import { expectColor } from '../../support/pixels.js';
import { CAMERA, DARK, set, shot } from '../../support/shot.js';
import { onEachRenderer } from '../../support/world.js';

const stage = (attributes, mesh) =>
  `<game-scene ${attributes}>${CAMERA}<game-light intensity="0"></game-light>
    <game-mesh ${mesh}></game-mesh></game-scene>`;

onEachRenderer((draw) => {
  it('shows a background exactly, or the page through it', async () => {
    const world = await draw(stage('background="#336699"', 'unlit'), { 'tone-mapping': 'aces' });
    expectColor((await shot(world)).at(0.1, 0.1), [51, 102, 153], 1);
    world.parentElement.style.background = '#f0f';
    world.querySelector('game-scene').background = 'transparent';
    const picture = await shot(world);
    expectColor(picture.at(0.1, 0.1), [255, 0, 255]);
    expect(picture.at(0.5, 0.5)[1]).to.be.above(200);
  });

  it('lights evenly with ambient, and fades into fog', async () => {
    const world = await draw(stage('ambient="red" ambient-intensity="0.5"', 'roughness="1"'));
    const scene = world.querySelector('game-scene');
    expectColor((await shot(world)).at(0.5, 0.5), [188, 0, 0], 5);
    set(scene, { 'ambient-intensity': 1, fog: 'blue', 'fog-near': 2, 'fog-far': 3 });
    expectColor((await shot(world)).at(0.5, 0.5), [188, 0, 188], 5);
    scene.fogFar = 2.4;
    expectColor((await shot(world)).at(0.5, 0.5), [0, 0, 255]);
  });

  it('follows the world’s exposure, tone mapping and antialias', async () => {
    const world = await draw(stage(DARK, 'unlit rotation="0 0 20"'), { exposure: 0.5 });
    expectColor((await shot(world)).at(0.5, 0.5), [188, 188, 188]);
    for (const [mapping, level] of Object.entries({ neutral: 240, aces: 226, none: 255 })) {
      set(world, { exposure: 1, 'tone-mapping': mapping });
      expectColor((await shot(world)).at(0.5, 0.5), [level, level, level]);
    }
    const isGrey = (r) => r > 10 && r < 245;
    expect((await shot(world)).share(isGrey)).to.be.above(0.003);
    set(world, { antialias: 'false' });
    expect((await shot(world)).share(isGrey)).to.equal(0);
  });
});
