import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Stage } from '../../../src/runtime/stage.ts';
import { probe } from '../../support/probe.js';
import { expectNear } from '../../support/world.js';
import { play, player, STANDING } from './play.js';

const camera = (attributes = '') => `<game-camera id="eye" ${attributes}></game-camera>`;
const moveTo = (x, y) => sendMouse({ type: 'move', position: [x, y] });
const viewpoint = (world) =>
  probe(world, (ecs) => [...ecs.resources.get(Stage).camera.matrix.slice(9)]);
const lockChange = () =>
  new Promise((resolve) => document.addEventListener('pointerlockchange', resolve, { once: true }));

describe('a player’s view', () => {
  afterEach(() => resetMouse());

  it('turns with a drag: the player by yaw, and the camera from its own pitch', async () => {
    const { world, hero, eye } = await play(
      player('look-speed="0.5"', camera('rotation="-10 0 0"')),
    );
    await moveTo(10, 10);
    await moveTo(40, 40);
    world.step();
    expectNear(hero.rotation, [0, 0, 0]);
    await sendMouse({ type: 'down' });
    await moveTo(100, 60);
    world.step(3);
    expectNear(hero.rotation, [0, -30, 0]);
    expectNear(eye.rotation, [-20, 0, 0]);
  });

  it('goes on turning with drags where the browser refuses to lock the pointer', async () => {
    const { world, hero } = await play(player('look-speed="0.5"'));
    let refusals = 0;
    world.shadowRoot.getElementById('screen').requestPointerLock = async () => {
      refusals++;
      throw new DOMException('Too soon after Escape', 'SecurityError');
    };
    await sendMouse({ type: 'click', position: [40, 40] });
    await sendMouse({ type: 'down' });
    await moveTo(100, 40);
    world.step();
    expect(refusals).to.equal(1);
    expectNear(hero.rotation, [0, -30, 0]);
  });

  it('stops short of straight down and up, counting the player’s own pitch', async () => {
    const { world, eye } = await play(player('look-speed="5" rotation="7 40 0"', camera()));
    await moveTo(40, 10);
    await sendMouse({ type: 'down' });
    await moveTo(40, 80);
    world.step();
    await moveTo(40, 78);
    world.step();
    expectNear(eye.rotation, [-89 + 10 - 7, 0, 0], 0.01);
    await moveTo(40, 5);
    world.step();
    expectNear(eye.rotation, [89 - 7, 0, 0], 0.01);
  });

  it('turns with no button down once a click has locked the pointer', async () => {
    const { world, hero } = await play(player());
    const locked = lockChange();
    await sendMouse({ type: 'click', position: [40, 40] });
    await locked;
    await moveTo(50, 40);
    world.step(2);
    const yaw = hero.rotation[1];
    await moveTo(90, 40);
    world.step();
    expect(hero.rotation[1] - yaw).to.be.closeTo(-40 * 0.15, 0.01);
  });

  it('gives the pointer back, and stays active, when the player goes', async () => {
    const { world, hero } = await play(player());
    const locked = lockChange();
    await sendMouse({ type: 'click', position: [40, 40] });
    await locked;
    expect(document.pointerLockElement === world).to.equal(true);
    const freed = lockChange();
    hero.remove();
    world.step();
    await freed;
    expect(document.pointerLockElement === null).to.equal(true);
    expect(document.activeElement === world).to.equal(true);
  });

  it('is at eye height unless the player has a camera, and goes with the player', async () => {
    const { world, hero } = await play(player('position="2 1 3"'));
    expectNear(viewpoint(world), [2, STANDING + 0.7, 3], 0.001);
    hero.innerHTML = camera('position="0 0 1"');
    expectNear(viewpoint(world), [2, STANDING, 4], 0.001);
    expect(world.stats.entities).to.equal(3);
    hero.innerHTML = '';
    expectNear(viewpoint(world), [2, STANDING + 0.7, 3], 0.001);
    hero.remove();
    world.step();
    expect(world.stats.entities).to.equal(1);
  });

  it('gives way to a camera elsewhere in the scene', async () => {
    const { world } = await play(player() + camera('position="0 9 9"'));
    expectNear(viewpoint(world), [0, 9, 9]);
  });
});
