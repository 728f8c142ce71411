import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { expectNear } from '../support/near.js';
import { screenshotPage } from '../support/page-pixels.js';
import { untilReady, useDemo } from './demo-pages.js';

// The foot of the south wall, less the player's radius.
const AGAINST_WALL = 8.94 - 0.3;

const isSky = (r, g, b) => b > r + 15 && b > 150;
const isBrickOrTile = (r, g, b) => r > 110 && r > 1.5 * g && g > b;
const isLeaf = (r, g, b) => g > r + 10 && g > b + 30;

/** Plays one game on the real page, from start to finish, with real clicks and key presses. */
export function playBarrelYard(title, { launch, backend, alsoWithoutScript }) {
  describe(`Barrel yard ${title}`, () => {
    const demo = useDemo('barrel-yard', { launch });
    let page, opening;

    const positionsOf = (selector) =>
      page.$$eval(selector, (elements) => elements.map(({ position }) => [...position]));
    const player = async () => (await positionsOf('game-player'))[0];
    const barrels = () => positionsOf('[src="barrel.glb"]');
    const balls = () => positionsOf('[prefab="cannonball"]');
    const shows = (selector) => page.$eval(selector, (element) => element.checkVisibility());
    const place = (position) =>
      page.$eval('game-player', (tag, pose) => void Object.assign(tag, pose), {
        position,
        rotation: [0, 0, 0],
      });
    const doorAngles = () =>
      page.$$eval('[prefab="door"]', (doors) =>
        doors.map(({ rotation }, i) => Math.abs(Math.abs(rotation[1]) - (i ? 0 : 180))),
      );

    function step(ticks) {
      const run = (world, count) => (world.step(count), world.settled());
      return page.$eval('game-world', run, ticks);
    }

    async function hold(key, ticks) {
      await page.keyboard.down(key);
      await step(ticks);
      await page.keyboard.up(key);
      await step(20);
    }

    before(async () => (page = await demo.open()));

    it(`draws the level through ${backend}`, async () => {
      assert.equal(await page.$eval('game-world', (world) => world.stats.backend), backend);
      opening = await screenshotPage(page);
      assert.ok(isSky(...opening.at(0.45, 0.03)), 'the sky is overhead');
      assert.ok(!isSky(...opening.at(0.5, 0.95)), 'the ground is underfoot');
      assert.ok(opening.share(isBrickOrTile) > 0.05, 'bricks and tiles show');
      assert.ok(opening.share(isLeaf) > 0.03, 'trees show');
      const cobbles = Array.from({ length: 100 }, (_, i) => opening.at(0.3 + i / 250, 0.95)[0]);
      assert.ok(Math.max(...cobbles) - Math.min(...cobbles) > 30, 'the ground has its texture');
    });

    it('keeps the stack standing while nobody touches it', async () => {
      const stacked = await barrels();
      await step(600);
      assert.equal(stacked.length, 10);
      for (const [index, position] of (await barrels()).entries()) {
        const moved = Math.hypot(...position.map((value, axis) => value - stacked[index][axis]));
        assert.ok(moved < 0.01, `barrel ${index} moved ${moved} m`);
      }
    });

    it('takes keys only after a click', async () => {
      const [, , start] = await player();
      await hold('KeyW', 15);
      assert.ok(Math.abs((await player())[2] - start) < 0.01, 'the player waits');
      await page.mouse.click(160, 90);
      await hold('KeyW', 15);
      assert.ok((await player())[2] < start - 0.3, 'the player walks');
      assert.deepEqual(await balls(), [], 'that click is no shot');
    });

    it('lets the player jump and land', async () => {
      const [, standing] = await player();
      await hold(' ', 1);
      assert.ok((await player())[1] > standing + 0.5, 'the player rises');
      await step(90);
      assert.ok(Math.abs((await player())[1] - standing) < 0.03, 'the player lands');
    });

    it('topples the stack when the player walks into it', async () => {
      await hold('KeyW', 150);
      await step(240);
      const heights = (await barrels()).map(([, y]) => y);
      assert.ok(heights.filter((y) => y < 0.5).length >= 7, `barrels lie at ${heights}`);
      assert.ok(Math.min(...heights) > 0.25, 'no barrel fell through the ground');
      assert.ok((await screenshotPage(page)).differenceFrom(opening, 24) > 0.3, 'the view moved');
    });

    it('fires cannonballs, which swing a door open on its hinge', async () => {
      assert.ok(await shows('.crosshair'));
      await place([1, 0.92, -4.5]);
      expectNear(await doorAngles(), [0, 0], 1);
      await hold('KeyF', 1);
      assert.equal((await balls()).length, 1);
      await step(180);
      const [left, right] = await doorAngles();
      assert.ok(left < 1 && right > 45 && right < 87, `the doors stand at ${left}° and ${right}°`);
      const [x, y, z] = (await positionsOf('[prefab="door"]'))[1];
      expectNear([Math.hypot(x - 1.72, z + 9.2), y], [0.56, 1.1], 0.02);
      await step(180);
      assert.deepEqual(await balls(), []);
    });

    it('stops the player at the wall', async () => {
      await place([-4, 0.92, 7.2]);
      await hold('ArrowDown', 180);
      const [, , z] = await player();
      assert.ok(Math.abs(z - AGAINST_WALL) < 0.05, `the player stands at z = ${z}`);
    });

    it('lets go of the keys on Escape', async () => {
      const [, , z] = await player();
      await page.keyboard.press('Escape');
      await hold('KeyW', 30);
      assert.ok(Math.abs((await player())[2] - z) < 0.01);
    });

    if (!alsoWithoutScript) return;

    it('plays without its script: no weapon, and the player pushes the door open', async () => {
      await page.route('**/weapon.js', (route) =>
        route.fulfill({ contentType: 'text/javascript', body: '' }),
      );
      await page.reload();
      await untilReady(page);
      await page.mouse.click(160, 90);
      await place([0.7, 0.92, -7]);
      await hold('KeyF', 1);
      assert.deepEqual(
        [await balls(), await shows('.crosshair'), await shows('.hint')],
        [[], false, false],
      );
      await hold('KeyW', 150);
      const [, y, z] = await player();
      assert.ok(
        z < -11 && z > -13.5 && y > 0.8,
        `the player is in the court, not at y = ${y}, z = ${z}`,
      );
      assert.ok((await doorAngles())[1] > 45);
    });
  });
}
