import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { screenshotPage } from '../support/page-pixels.js';
import { useDemo } from './demo-pages.js';
import { Pilot, Tumble } from './platformer-pilot.js';

const isGrass = (r, g, b) => g > r + 30 && g > b + 50;
const isWater = (r, g, b) => b > r + 70 && b > 150;
const isLava = (r, g, b) => r > 190 && g < 170 && b < 100;
const isHeather = (r, g, b) => b > r && r > g + 10;
const isFur = (r, g, b) => r > 170 && r > g + 60 && g > b + 30;

function assertAt(position, expected) {
  const distance = Math.hypot(...expected.map((value, axis) => value - position[axis]));
  assert.ok(distance < 0.4, `expected ${expected}, got ${position}`);
}

describe('The platformer', () => {
  const demo = useDemo('platformer');
  let page, pilot;

  const textOf = (selector) => page.locator(selector).innerText();

  before(async () => {
    page = await demo.open({ renderer: 'none' });
    await page.mouse.click(160, 120);
    pilot = new Pilot(page);
    await pilot.hold([], 10);
  });

  it('has no script but the engine', () => demo.assertHasNoScript());

  it('counts the coins that the hero runs through', async () => {
    await pilot.run([-0.5, -2.8]);
    assert.equal(await textOf('.purse'), '2');
    assert.equal(await page.locator('[prefab="coin"]').count(), 10);
  });

  it('puts the hero back at the start after a fall into the sea', async () => {
    await assert.rejects(pilot.run([-8, -5]), Tumble);
    await pilot.hold([], 20);
    assertAt(pilot.view.hero, [0, 2.6, 2]);
  });

  it('carries the hero over the water on a raft', async () => {
    await pilot.jump([-1, -6.8]);
    await pilot.jump([1.5, -10.6]);
    await pilot.jump([0.5, -14.8]);
    await pilot.wait(({ urchin }) => urchin[0] < -2.5);
    await pilot.run([0, -20.5]);
    await pilot.wait(({ ferry }) => ferry[2] > -23.4);
    await pilot.jump('ferry');
    await pilot.wait(({ hero }) => hero[2] < -28.4);
    await pilot.jump([0, -33]);
    assert.equal(pilot.view.tumbles, 1);
  });

  it('puts the hero back at the checkpoint when the sweeper hits', async () => {
    await pilot.attempt(() => pilot.jump([3.5, -40.4]));
    await assert.rejects(pilot.hold([], 240), Tumble);
    assertAt(pilot.view.hero, [0, 3.6, -35]);
    assertAt(pilot.view.flag, [1.2, 2.15, 0]);
  });

  it('leads by a lift and a star to the second level, with the coins', async () => {
    await pilot.attempt(async () => {
      await pilot.jump([3.5, -40.4]);
      await pilot.run([3.2, -43.5]);
      await pilot.run([4.6, -45.8]);
      await pilot.wait(({ lift, isGrounded }) => isGrounded && lift[1] < 3.3);
      await pilot.jump('lift');
      await pilot.wait(({ lift }) => lift[1] > 5.7);
      await pilot.jump([5, -52]);
      await pilot.run([5, -54.6]);
    });
    await pilot.wait(({ scene }) => scene === 'ember');
    assert.ok(pilot.view.coins >= 8, `it has ${pilot.view.coins} coins`);
    assert.equal(await textOf('.purse'), String(pilot.view.coins));
  });

  it('can be played to the end', async () => {
    await pilot.attempt(async () => {
      await pilot.run([0, -3.2]);
      await pilot.wait(({ shuttle }) => Math.abs(shuttle[0]) < 1);
      await pilot.jump('shuttle');
      await pilot.wait(({ shuttle }) => Math.abs(shuttle[0]) < 1);
      await pilot.jump([0, -10.4]);
      await pilot.wait(({ fireball }) => fireball[1] < 0);
      await pilot.jump([2.5, -14.2]);
      await pilot.jump([1.5, -18.2]);
      await pilot.run([0, -22.4]);
      await pilot.jump([-2, -26]);
    });
    await pilot.attempt(async () => {
      await pilot.run([-2.5, -28.2]);
      await pilot.wait(({ ferry }) => ferry[2] > -31.3);
      await pilot.jump('ferry');
      await pilot.wait(({ ferry }) => ferry[1] > 5.9);
      await pilot.jump([2.2, -39.2]);
      await pilot.run([0.7, -41.8]);
      await pilot.run([1.2, -44.5]);
      await pilot.jump([0, -48.2]);
      await pilot.jump([0, -52.4]);
      await pilot.run([0, -55.4]);
    });
    await pilot.wait(({ scene }) => scene === 'win');
    assert.match(await textOf('.result'), new RegExp(`did it!\\s+${pilot.view.coins} of 24 coins`));
  });

  it('starts afresh on "Play again"', async () => {
    await page.getByRole('button', { name: 'Play again' }).click();
    await pilot.wait(({ scene }) => scene === 'lagoon');
    assert.deepEqual([await textOf('.purse'), pilot.view.tumbles], ['0', 0]);
    assert.equal(await page.locator('[prefab="coin"]').count(), 12);
    assertAt(pilot.view.home, [0, 2.7, 2]);
    await pilot.run([-0.5, -2.8]);
    assert.equal(pilot.view.coins, 2);
  });

  it('draws the hero in each level', async () => {
    page = await demo.open();
    for (const [level, isGround, isSea] of [
      ['lagoon', isGrass, isWater],
      ['ember', isHeather, isLava],
    ]) {
      const show = async (world, name) => {
        if (world.scene !== name) await world.goto(name);
        world.step(5);
        await world.settled();
      };
      await page.$eval('game-world', show, level);
      const picture = await screenshotPage(page);
      assert.ok(isGround(...picture.at(0.35, 0.85)), `${level} has ground underfoot`);
      assert.ok(picture.share(isSea) > 0.15, `${level} has its sea`);
      assert.ok(isFur(...picture.at(0.5, 0.59)), `${level} has the fox`);
    }
  });
});
