import { expect } from 'chai';
import { expectNear, mount } from '../../support/world.js';

const SCENE = `<game-scene name="one">
  <game-entity id="marker" position="3 0 1"></game-entity>
  <game-mesh id="runner" spin bob path="#marker" path-offset="0 0 4" path-pause="0.2"
    path-easing="ease-in-out"></game-mesh>
  <game-mesh chase="#runner" chase-speed="0.5" position="5 0 5"></game-mesh>
  <game-mesh tween="scale" tween-to="3" tween-repeat="back-and-forth"></game-mesh>
  <game-mesh lifetime="3.5"></game-mesh>
</game-scene>`;

const stateOf = (world) =>
  [...world.querySelectorAll('game-mesh')].flatMap((mesh) => [
    ...mesh.position,
    ...mesh.rotation,
    ...mesh.scale,
  ]);

describe('behaviours in a save', () => {
  it('go on as they would have', async () => {
    const world = await mount(SCENE);
    world.step(80);
    const save = JSON.stringify(world.save());
    world.step(140);
    const expected = stateOf(world);
    await world.restore(save);
    await world.settled();
    for (let tick = 0; tick < 140; tick++) world.step();
    expect(stateOf(world)).to.have.length(27);
    expectNear(stateOf(world), expected);
  });
});
