import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { screenshot } from '../../support/pixels.js';
import { expectNear, expectProblem, mount } from '../../support/world.js';
import { plugGamepad } from '../input/gamepad.js';
import { countMoves, mesh, record, stage } from '../physics/scenery.js';
import { holding, play, STANDING, thirdPerson } from '../player/play.js';
import { camera, viewOf } from './viewing.js';

const BALL = '<game-entity id="ball"></game-entity>';
const PIVOT = STANDING + 0.6;

async function drag(x, y) {
  await sendMouse({ type: 'move', position: [20, 20] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [20 + x, 20 + y] });
}

function scroll(world, deltaY) {
  world.shadowRoot.getElementById('screen').dispatchEvent(new WheelEvent('wheel', { deltaY }));
  world.step();
}

afterEach(() => resetMouse());

describe('a camera that follows', () => {
  it('keeps the place that it was given, with no physics download', async () => {
    // The engine's own modules have filled the list.
    performance.clearResourceTimings();
    performance.setResourceTimingBufferSize(2000);
    const { world, ball } = await stage(BALL + camera('follow="#ball" position="3 4 5"'));
    ball.position = [10, 0, 0];
    expectNear(viewOf(world).position, [13, 4, 5]);
    const files = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(files.some((name) => name.includes('camera/rig.ts'))).to.equal(true);
    expect(files.filter((name) => /rapier/.test(name))).to.deep.equal([]);
  });

  it('is supplied by a third-person player: behind it, and above', async () => {
    const { world, hero } = await play(thirdPerson('rotation="0 90 0"'));
    expectNear(viewOf(world).position, [5.638, PIVOT + 2.052, 0], 0.001);
    await holding(['KeyD'], () => world.step(30));
    world.step(120);
    expectNear(viewOf(world).position, [5.638, PIVOT + 2.052, hero.position[2]], 0.001);
    expect(hero.position[2]).to.be.below(-1.5);
    expect(countMoves(world, 5)).to.equal(0);
    hero.mode = 'first-person';
    world.step(2);
    expect(viewOf(world).position[1]).to.be.closeTo(STANDING + 0.7, 0.001);
  });

  it('lags by its smoothing', async () => {
    const { world, hero, eye } = await play(
      thirdPerson() + camera('follow="#hero" smoothing="0.2"'),
    );
    await holding(['KeyD'], () => world.step(120));
    expect(hero.position[0] - eye.position[0]).to.be.closeTo(4 * 0.2, 0.05);
  });

  it('orbits by a drag, the right stick or its rotation, and zooms within limits', async () => {
    const { world, eye } = await stage(
      BALL + camera('follow="#ball" offset="0 0 0" position="0 0 4" look-speed="1"'),
    );
    await drag(90, 30);
    world.step();
    expectNear(eye.rotation, [-30, -90, 0], 0.01);
    expectNear(eye.position, [-3.464, 2, 0], 0.001);
    const pad = plugGamepad();
    pad.axes[2] = -1;
    world.step(5);
    pad.axes[2] = 0;
    expectNear(eye.rotation, [-30, -20, 0], 0.01);
    eye.rotation = [0, 90, 0];
    scroll(world, 1000 * Math.LN2);
    expectNear(eye.position, [8, 0, 0], 0.001);
    scroll(world, -1e5);
    expectNear(eye.position, [1.5, 0, 0], 0.001);
  });

  it('keeps its angle when it is fixed', async () => {
    const { world, eye } = await stage(BALL + camera('follow="#ball" mode="fixed"'));
    await drag(90, 30);
    scroll(world, 500);
    expectNear(eye.position, [0, 2.652, 5.638], 0.001);
  });

  it('comes in front of a wall at once, and backs off gently', async () => {
    const { world, eye, wall } = await play(
      thirdPerson() +
        camera('follow="#hero"') +
        mesh('id="wall" body="fixed" size="9 9 1" position="0 0 2.5"'),
    );
    expect(eye.position[2]).to.be.within(1.5, 1.8);
    wall.remove();
    const distances = record(world, 200, () => eye.position[2]);
    expect(distances[1]).to.be.below(2.5);
    expect(distances.at(-1)).to.be.closeTo(5.638, 0.001);
  });

  it('stays above the ground', async () => {
    const { eye } = await play(thirdPerson() + camera('follow="#hero" rotation="50 0 0"'));
    expect(eye.position[1]).to.be.within(0.15, 0.5);
  });

  it('warns once of an entity that is not there, and stays put', async () => {
    const { world, eye } = await stage(BALL + camera('follow="#bal" position="1 2 3"'));
    world.step(3);
    expectProblem('missing-reference', 'follow="#bal"');
    expectNear(eye.position, [1, 2, 3]);
  });
});

describe('other cameras', () => {
  it('orbit what they look at', async () => {
    const { world } = await stage(
      camera('mode="orbit" look-at="1 0 0" position="1 0 4" look-speed="1"'),
    );
    await drag(90, 0);
    world.step();
    expectNear(viewOf(world).position, [-3, 0, 0], 0.001);
  });

  it('fly where they look, while the player stands still', async () => {
    const { world, eye, hero } = await play(
      thirdPerson() + camera('mode="fly" speed="2" rotation="30 90 0"'),
    );
    await holding(['KeyW'], () => world.step(60));
    expectNear(eye.position, [-1.732, 1, 0], 0.001);
    await holding(['Space'], () => world.step(30));
    expectNear(eye.position, [-1.732, 2, 0], 0.001);
    expectNear(hero.position, [0, STANDING, 0], 0.001);
  });

  it('draw far things as large as near ones when orthographic', async () => {
    const world = await mount(
      `<game-scene background="black">${camera('projection="orthographic" view-height="4"')}
        ${mesh('unlit color="red" size="2" position="-2 0 -3"')}
        ${mesh('unlit color="lime" size="2" position="2 0 -60"')}</game-scene>`,
      { renderer: 'auto' },
    );
    const picture = await screenshot(world);
    const share = (2 * 2) / (4 * 4 * (16 / 9));
    expect(picture.share((r) => r > 128)).to.be.closeTo(share, 0.01);
    expect(picture.share((_, g) => g > 128)).to.be.closeTo(share, 0.01);
  });
});

describe('switching cameras', () => {
  const TWO = camera('fov="40"') + camera('position="8 0 0" rotation="0 90 0" fov="80"', 'other');

  it('cuts at once, and falls back when the camera goes', async () => {
    const { world, other } = await stage(TWO);
    other.activate();
    expectNear(viewOf(world).position, [8, 0, 0]);
    other.remove();
    expectNear(viewOf(world).position, [0, 0, 0]);
  });

  it('blends place, heading and lens over the time given, also out of a blend', async () => {
    const { world, eye, other } = await stage(TWO);
    other.activate(1);
    world.step(30);
    const { position, back, fov } = viewOf(world);
    expectNear([...position, ...back, fov], [4, 0, 0, Math.SQRT1_2, 0, Math.SQRT1_2, 60]);
    eye.activate(2);
    world.step(60);
    expectNear(viewOf(world).position, [2, 0, 0]);
    world.step(60);
    expectNear(viewOf(world).position, [0, 0, 0]);
  });
});
