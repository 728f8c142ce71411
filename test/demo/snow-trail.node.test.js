import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { screenshotPage } from '../support/page-pixels.js';
import { useDemo } from './demo-pages.js';
import { Walker } from './snow-trail-walker.js';

const isNight = (r, g, b) => b > r + 20 && b < 200;
const isCloak = (r, g, b) => r > 30 && r > g * 2 && r > b * 1.5;
const isLamplit = (r, g, b) => r > 110 && r > b && g > r * 0.6;

describe('Snow Trail', () => {
  const demo = useDemo('snow-trail');
  let page, walker;

  const variable = (name) => page.$eval('game-world', (world, key) => world.vars[key], name);
  const shown = (selector) => page.locator(`${selector}:not([hidden])`).count();

  async function open(renderer) {
    page = await demo.open({ renderer });
    await page.mouse.click(160, 60);
    walker = new Walker(page);
  }

  async function endsAs(name) {
    await walker.listen();
    assert.ok(await page.getByRole('heading', { name }).isVisible(), walker.heard.join('\n'));
  }

  async function playAgain() {
    await walker.choose(/again/);
    await page.locator('#ending[hidden]').waitFor({ state: 'attached' });
    walker = new Walker(page);
    await walker.hold([], 5);
  }

  /** Gets to the Owl's first throw, and learns nothing from the hare on the way. */
  async function hurry() {
    await walker.follow();
    await walker.choose(/hurry/);
    await walker.face('freeze');
    await walker.choose(/manage/);
    await walker.listen();
    await walker.follow();
    await walker.choose(/Get out/);
  }

  before(() => open('none'));

  it('has no script but the engine', () => demo.assertHasNoScript());

  it('has its props on the ground', async () => {
    const gaps = await page.$$eval('game-scene > [position]:is([prefab], [body])', (props) =>
      props.map(
        ({ position: [x, y, z] }) => y - document.querySelector('game-terrain').heightAt(x, z),
      ),
    );
    assert.ok(gaps.length >= 8 && gaps.every((gap) => Math.abs(gap) < 0.25), `${gaps}`);
  });

  it('lights the lamps that Wren passes, as far as the hare', async () => {
    await walker.follow();
    assert.match(walker.view.talk.text, /Mind the drift/);
    assert.equal(await page.locator('.lamps').innerText(), 'Lamps 2 of 5');
    assert.equal(await shown('#flame'), 2);
  });

  it('ends with the chick for one who asks the hare why, and answers the Owl twice', async () => {
    await walker.choose(/Who/);
    await walker.choose(/Why/);
    await walker.face('parry');
    await walker.listen();
    await walker.follow();
    assert.match(walker.view.talk.text, /five you have lit/);
    await walker.choose(/father/);
    for (const how of ['parry', 'freeze', 'parry']) await walker.face(how);
    assert.deepEqual([await variable('answers'), await variable('flame')], [2, 2]);
    await walker.choose(/lantern/);
    await endsAs('Two Come Home');
    assert.deepEqual([await shown('#chick'), await shown('#fire')], [1, 0]);
  });

  it('starts afresh', async () => {
    await playAgain();
    assert.equal(await page.locator('.lamps').innerText(), 'Lamps 0 of 5');
    assert.deepEqual([await shown('#flame'), await shown('#lantern')], [0, 1]);
    assert.ok(walker.view.position[2] > 50);
  });

  it('offers only the beacon to one who never hears of the egg', async () => {
    await hurry();
    for (const how of ['parry', 'parry', 'freeze']) await walker.face(how);
    await walker.listen();
    assert.deepEqual(walker.view.talk.choices, ['Light the beacon.']);
    await walker.choose(/beacon/);
    await endsAs('The Beacon');
    assert.deepEqual([await shown('#chick'), await shown('#fire')], [0, 1]);
  });

  it('ends in the dark for one who has no answers', async () => {
    await playAgain();
    await hurry();
    for (const how of ['freeze', 'parry', 'dodge']) await walker.face(how);
    assert.match(walker.view.talk.text, /Step aside/);
    await endsAs('The Long Night');
    assert.equal(await shown('#lantern'), 0);
  });

  it('has banks that keep Wren in the valley', async () => {
    await playAgain();
    // She weaves, so that no trunk stops her first.
    for (let i = 0; i < 20; i++) await walker.hold(['KeyS', i % 2 ? 'KeyA' : 'KeyD'], 70);
    const [, y, z] = walker.view.position;
    assert.ok(y > 0 && z > 70 && z < 76, `she is at ${walker.view.position}`);
  });

  for (const renderer of ['webgpu', 'webgl2']) {
    it(`draws Wren in lantern light in a blue night, with ${renderer}`, async () => {
      await open(renderer);
      await walker.hold([], 60);
      assert.equal(await page.$eval('game-world', ({ stats }) => stats.backend), renderer);
      const picture = await screenshotPage(page);
      const underfoot = [0.47, 0.5, 0.53, 0.56].map((x) => picture.at(x, 0.73));
      const back = [0.56, 0.58, 0.6].map((y) => picture.at(0.5, y));
      assert.ok(picture.share(isNight) > 0.6, `the night is ${picture.share(isNight)} of it`);
      assert.ok(
        underfoot.some((pixel) => isLamplit(...pixel)),
        underfoot.join(' | '),
      );
      assert.ok(
        back.some((pixel) => isCloak(...pixel)),
        back.join(' | '),
      );
    });
  }
});
