import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { ButtonEvents, defineSystem, Input } from '../../../src/engine.ts';
import { probe } from '../../support/probe.js';
import { addToPage, expectNear, mount } from '../../support/world.js';

const heard = [];
defineSystem({
  name: 'ears',
  read: { events: ButtonEvents },
  run: ({ events }) => heard.push(...events.read()),
});

const inputOf = (world) => probe(world, (ecs) => ecs.resources.get(Input));

/** Runs a tick, and gives whether the key is down, was pressed and was released in it. */
function tick(world, code) {
  world.step();
  const input = inputOf(world);
  return [input.isDown(code), input.wasPressed(code), input.wasReleased(code)];
}

async function activeWorld() {
  const world = await mount('');
  await sendMouse({ type: 'click', position: [20, 20] });
  world.step();
  heard.length = 0;
  return world;
}

afterEach(() => resetMouse());

it('gives keys as state and as events', async () => {
  const world = await activeWorld();
  await sendKeys({ down: 'KeyQ' });
  expect(tick(world, 'KeyQ')).to.deep.equal([true, true, false]);
  await sendKeys({ down: 'KeyQ' });
  expect(tick(world, 'KeyQ')).to.deep.equal([true, false, false]);
  await sendKeys({ up: 'KeyQ' });
  expect(tick(world, 'KeyQ')).to.deep.equal([false, false, true]);
  expect(heard).to.deep.equal([
    { code: 'KeyQ', down: true },
    { code: 'KeyQ', down: false },
  ]);
});

it('counts a tap that is shorter than a tick', async () => {
  const world = await activeWorld();
  await sendKeys({ press: 'KeyQ' });
  expect(tick(world, 'KeyQ')).to.deep.equal([true, true, true]);
  expect(tick(world, 'KeyQ')).to.deep.equal([false, false, false]);
});

it('is deaf until it is clicked, and again after Escape or Tab', async () => {
  const [world, other] = [await mount(''), await mount('')];
  const hears = async () => {
    await sendKeys({ press: 'KeyQ' });
    return [tick(world, 'KeyQ')[1], tick(other, 'KeyQ')[1]];
  };
  expect(await hears()).to.deep.equal([false, false]);
  await sendMouse({ type: 'click', position: [20, 20] });
  expect(await hears()).to.deep.equal([true, false]);
  await sendKeys({ press: 'Tab' });
  expect(await hears()).to.deep.equal([false, true]);
  await sendKeys({ press: 'Escape' });
  expect(await hears()).to.deep.equal([false, false]);
});

it('releases the keys that are held when it loses the focus', async () => {
  const world = await activeWorld();
  await sendKeys({ down: 'KeyQ' });
  world.step();
  addToPage('<input>').firstChild.focus();
  const state = tick(world, 'KeyQ');
  await sendKeys({ up: 'KeyQ' });
  expect(state).to.deep.equal([false, false, true]);
});

it('keeps arrows, Space and the wheel from scrolling the page only while it is active', async () => {
  const world = await activeWorld();
  const taken = [];
  world.parentNode.addEventListener('keydown', (event) => taken.push(event.defaultPrevented));
  const takesWheel = () =>
    !world.shadowRoot.firstChild.dispatchEvent(new WheelEvent('wheel', { cancelable: true }));
  for (const press of ['ArrowDown', 'Space', 'KeyQ']) await sendKeys({ press });
  expect([...taken, takesWheel()]).to.deep.equal([true, true, false, true]);
  await sendKeys({ press: 'Escape' });
  expect(takesWheel()).to.equal(false);
});

it("gives the pointer's position, buttons and movement", async () => {
  const world = await activeWorld();
  await sendMouse({ type: 'down', button: 'left' });
  await sendMouse({ type: 'move', position: [80, 30] });
  await sendMouse({ type: 'move', position: [120, 45] });
  expect(tick(world, 'Mouse0')).to.deep.equal([true, true, false]);
  const { pointer } = inputOf(world);
  expectNear(
    [pointer.x, pointer.y, pointer.movementX, pointer.movementY, pointer.buttons],
    [0.75, 0.5, 100, 25, 1],
  );
  world.step();
  expect(pointer.movementX).to.equal(0);
});
