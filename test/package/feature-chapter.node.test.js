// The beacon of docs/features.md, as its reader would put it on a plain page.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { blocksOf, namedScriptsOf } from '../support/manual.js';
import { siteOf, whenReady } from './site.js';

const files = {
  ...namedScriptsOf('features.md'),
  'index.html': blocksOf('features.md', 'html')[0].replaceAll('./dist/', '/dist/'),
};

it("the manual's feature works on a plain page", async (t) => {
  const url = await siteOf(t, files);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const { page, problems } = await browser.newPage({ width: 320, height: 200 }, { manual: '' });
  await page.goto(`${url}/site/`);
  await whenReady(page);
  const isLitAfter = (ticks) =>
    page.$eval(
      'game-world',
      async (world, count) => {
        world.step(count);
        await world.settled();
        return !world.querySelector('#lamp').hidden;
      },
      ticks,
    );
  assert.deepEqual([await isLitAfter(110), await isLitAfter(20)], [true, false]);

  await page.$eval('#beacon', (beacon) => beacon.flash());
  assert.equal(await isLitAfter(1), true);

  await page.locator('game-world').click();
  await page.waitForFunction(() => {
    document.querySelector('game-world').step();
    return document.querySelector('#lamp').hidden && document.querySelector('#beacon').waited < 0.5;
  });

  await isLitAfter(30);
  const waited = await page.$eval('game-world', async (world) => {
    const read = () => world.querySelector('#beacon').waited;
    const [save, before] = [world.save(), read()];
    world.step(30);
    await world.restore(save);
    return [before, read()];
  });
  assert.ok(waited[0] > 0.4 && Math.abs(waited[1] - waited[0]) < 1e-6, String(waited));

  await page.addScriptTag({ type: 'module', url: 'weather.js' });
  const wind = await page.$eval('game-world', async (world) => {
    world.insertAdjacentHTML('beforeend', '<acme-weather wind="3"></acme-weather>');
    await world.settled();
    return world.lastElementChild.wind;
  });
  assert.equal(wind, 3);
  assert.deepEqual(problems, []);
});
