import { expect } from 'chai';
import { expectColor } from '../../support/pixels.js';
import { CAMERA, DARK, set, shot } from '../../support/shot.js';
import { onEachRenderer } from '../../support/world.js';

const wall = '<game-mesh size="9 9 0.1" roughness="1"></game-mesh>';
const stage = (html) => `<game-scene ${DARK}>${CAMERA}${wall}${html}</game-scene>`;

onEachRenderer((draw) => {
  it('has a sun until a light comes, and shows white at an intensity of π', async () => {
    const world = await draw(stage(''));
    expect((await shot(world)).at(0.5, 0.5)[0]).to.be.above(80);
    const light = world
      .querySelector('game-scene')
      .appendChild(document.createElement('game-light'));
    expectColor((await shot(world)).at(0.5, 0.5), [255, 255, 255], 4);
    set(light, { color: 'red', intensity: Math.PI / 2 });
    expectColor((await shot(world)).at(0.5, 0.5), [188, 0, 0], 4);
    light.remove();
    expect((await shot(world)).at(0.5, 0.5)[1]).to.be.above(80);
  });

  it('fades a point light with distance, and keeps a spot to its cone', async () => {
    const world = await draw(stage('<game-light type="point" position="0 0 1.05"></game-light>'));
    const light = world.querySelector('game-light');
    const point = await shot(world);
    expectColor(point.at(0.5, 0.5), [255, 255, 255], 6);
    expect(point.at(0.67, 0.5)[0]).to.be.closeTo(158, 14);
    set(light, { type: 'spot', 'outer-angle': 30 });
    const spot = await shot(world);
    expect(spot.at(0.5, 0.5)[0]).to.be.above(240);
    expectColor(spot.at(0.67, 0.5), [0, 0, 0]);
    set(light, { type: 'point', range: 0.9 });
    expectColor((await shot(world)).at(0.5, 0.5), [0, 0, 0]);
  });

  it('casts shadows of each type only when asked', async () => {
    const world = await draw(
      stage(`<game-light position="2 0 2" rotation="0 45 0" intensity="12"></game-light>
        <game-mesh size="0.4" position="1 0 1"></game-mesh>`),
    );
    const light = world.querySelector('game-light');
    for (const type of ['directional', 'point', 'spot']) {
      Object.assign(light, { type, shadows: false });
      expect((await shot(world)).at(0.5, 0.5)[0], type).to.be.above(100);
      light.shadows = true;
      expect((await shot(world)).at(0.5, 0.5)[0], type).to.be.below(10);
    }
  });
});
