import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { screenshotPage } from '../support/page-pixels.js';
import { untilReady, useDemo } from './demo-pages.js';

/** Notes the length of each buffer that begins to play. */
function watchSources() {
  const { start } = AudioBufferSourceNode.prototype;
  window.started = [];
  AudioBufferSourceNode.prototype.start = function (...times) {
    window.started.push(this.buffer.duration);
    start.apply(this, times);
  };
}

describe('Chime isles', () => {
  const demo = useDemo('chime-isles');
  let page;

  const inWorld = (run, argument) => page.$eval('game-world', run, argument);
  const step = (ticks) => inWorld((world, count) => (world.step(count), world.settled()), ticks);
  const state = () => inWorld((world) => [world.scene, world.music.src.split('/').pop()]);
  const tracksStarted = () => page.evaluate(() => window.started.filter((s) => s > 10).length);
  const player = () => page.$eval('game-scene > game-player', ({ position }) => position);
  const chimes = () => page.$$eval('game-scene .chime', (tags) => tags.map(({ id }) => id));
  const button = (name) => page.getByRole('button', { name });

  async function open() {
    await page.goto(demo.url);
    await untilReady(page);
  }

  async function press(name, scene) {
    await button(name).click();
    await page.waitForFunction(
      (name) => document.querySelector('game-world').scene === name,
      scene,
    );
    await step(1);
  }

  async function walk(ticks) {
    await page.keyboard.down('KeyW');
    await step(ticks);
    await page.keyboard.up('KeyW');
  }

  /** Puts the player just short of something, and walks the rest. */
  async function walkInto(id, rise = 0) {
    const [x, y, z] = await page.$eval(`#${id}`, ({ position }) => position);
    const place = (tag, position) => void Object.assign(tag, { position, rotation: [0, 0, 0] });
    await page.$eval('game-scene > game-player', place, [x, y + rise, z + 1.4]);
    await walk(20);
  }

  async function finishLevel() {
    for (const id of await chimes()) await walkInto(id);
    await walkInto('gate', 0.95);
  }

  before(async () => {
    page = await demo.newPage();
    await page.addInitScript(watchSources);
    await open();
  });

  it('opens on a menu with nothing to continue', async () => {
    assert.deepEqual(await state(), ['menu', 'day.ogg']);
    assert.equal(await button('Continue').isVisible(), false);
    const green = (await screenshotPage(page)).share((r, g, b) => g > r + 10 && g > b + 30);
    assert.ok(green > 0.02, 'the isle shows');
  });

  it('lets the player gather a chime, but not pass the gate without the others', async () => {
    await press('New game', 'spring');
    await walk(90);
    assert.deepEqual(await chimes(), ['chime-2', 'chime-3']);
    await walkInto('gate', 0.95);
    assert.equal((await state())[0], 'spring');
  });

  it('plays one track on into the second level, and another in the third', async () => {
    await finishLevel();
    assert.deepEqual([await state(), await tracksStarted()], [['autumn', 'day.ogg'], 1]);
    await finishLevel();
    assert.deepEqual([await state(), await tracksStarted()], [['night', 'night.ogg'], 2]);
  });

  it('stands still while it is paused', async () => {
    await walkInto('chime-1');
    await page.keyboard.press('Escape');
    await step(1);
    const paused = await player();
    await page.mouse.click(10, 170);
    await walk(30);
    assert.deepEqual(await player(), paused);
    await press('Resume', 'night');
    await walk(10);
    assert.ok((await player())[2] < paused[2] - 0.2, 'the player walks on');
  });

  it('continues after a reload, and can be finished', async () => {
    const [place, left] = [await player(), await chimes()];
    await open();
    assert.equal((await state())[0], 'menu');
    await press('Continue', 'night');
    assert.deepEqual([await state(), await chimes()], [['night', 'night.ogg'], left]);
    assert.equal(left.length, 4);
    const moved = Math.hypot(...(await player()).map((value, axis) => value - place[axis]));
    assert.ok(moved < 0.2, `the player is ${moved} m from where it was`);
    await finishLevel();
    await press('Menu', 'menu');
  });
});
