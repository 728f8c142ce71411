import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectColor } from '../../support/pixels.js';
import { CAMERA, DARK, isLit, set, shot } from '../../support/shot.js';
import { onEachRenderer } from '../../support/world.js';

const boxes = `<game-mesh unlit color="red"></game-mesh>
  <game-mesh id="far" unlit color="lime" position="20 0 0"></game-mesh>`;

afterEach(() => resetMouse());

onEachRenderer((draw) => {
  it('follows its fov, near, far and look-at', async () => {
    const world = await draw(`<game-scene ${DARK}>${CAMERA}${boxes}</game-scene>`);
    const camera = world.querySelector('game-camera');
    const cover = async (attributes) => {
      set(camera, { near: null, far: null, ...attributes });
      return (await shot(world)).share((r) => r > 180);
    };
    // The box's front is 2.5 m away, where 90° spans 5 m.
    expect(await cover({ fov: 90 })).to.be.closeTo((1 / 25) * (90 / 160), 0.003);
    expect(await cover({ far: 2.4 })).to.equal(0);
    expect(await cover({ near: 3.6 })).to.equal(0);
    for (const target of ['#far', '20 0 0']) {
      set(camera, { near: null, fov: 20, 'look-at': target });
      expectColor((await shot(world)).at(0.5, 0.5), [0, 255, 0]);
    }
  });

  it('looks through the first camera in the document', async () => {
    const second = '<game-camera id="second" position="20 0 3"></game-camera>';
    const world = await draw(`<game-scene ${DARK}>${CAMERA}${second}${boxes}</game-scene>`);
    expectColor((await shot(world)).at(0.5, 0.5), [255, 0, 0]);
    world.querySelector('game-scene').prepend(world.querySelector('#second'));
    expectColor((await shot(world)).at(0.5, 0.5), [0, 255, 0]);
  });

  it('frames a scene that has no camera, and orbits it by drag', async () => {
    const world = await draw(
      `<game-scene ${DARK}><game-mesh unlit size="30 8 8" position="90 9 0"></game-mesh></game-scene>`,
    );
    const framed = await shot(world);
    expect(framed.share(isLit)).to.be.within(0.06, 0.7);
    expectColor(framed.at(0.5, 0.5), [255, 255, 255]);
    for (const [x, y] of [
      [0, 0.5],
      [1, 0.5],
      [0.5, 0],
      [0.5, 1],
    ])
      expectColor(framed.at(x, y), [0, 0, 0]);
    await sendMouse({ type: 'move', position: [20, 45] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [140, 45] });
    world.step();
    await sendMouse({ type: 'up' });
    world.blur();
    const turned = await shot(world);
    expect(turned.differenceFrom(framed, 100)).to.be.above(0.03);
    expectColor(turned.at(0.5, 0.5), [255, 255, 255]);
  });
});
