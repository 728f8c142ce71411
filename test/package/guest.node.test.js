// How a world treats the page and the visitor, where that takes a page or a browser of its own.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { screenshotPage } from '../support/page-pixels.js';
import { pageOf, scriptTag, siteOf, whenReady } from './site.js';

const worldOf = (attributes = '', mesh = '') => `<game-world style="width:160px" ${attributes}>
  <game-mesh color="red" unlit ${mesh}></game-mesh><game-camera position="0 0 2"></game-camera></game-world>`;
const isRed = (r, g, b) => r > 200 && g < 60 && b < 60;
let browser;

before(async () => (browser = await launchChromium()));
after(() => browser.close());

async function open(t, html, options, prepare) {
  const url = await siteOf(t, { 'index.html': html });
  const { page, problems } = await browser.newPage({ width: 320, height: 180 }, {}, options);
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await prepare?.(page);
  await page.goto(`${url}/site/`);
  return page;
}

const inWorld = (page, read, argument) => page.$eval('game-world', read, argument);
const until = async (page, holds) => page.waitForFunction(holds, await page.$('game-world'));
const frames = (page, count) =>
  page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);

test("with the manual's CSS, nothing shifts when a slow script arrives", async (t) => {
  const shiftWith = async (css) => {
    const html = pageOf(`${worldOf()}<p>Text below the game</p>`, css);
    const page = await open(t, html);
    await frames(page, 2);
    await page.addScriptTag({ type: 'module', url: '/dist/game-elements.js' });
    await whenReady(page);
    await frames(page, 2);
    return page.evaluate(() => {
      const shifts = new PerformanceObserver(() => {});
      shifts.observe({ type: 'layout-shift', buffered: true });
      return shifts.takeRecords().length;
    });
  };
  assert.equal(
    await shiftWith('<style>game-world { display: block; aspect-ratio: 16 / 9 }</style>'),
    0,
  );
  assert.ok((await shiftWith('')) > 0);
});

test('fallback content shows without script, and only then', async (t) => {
  const html = pageOf('<game-world renderer="none"><p>A game about a ball</p></game-world>');
  assert.ok(
    await (await open(t, html, { javaScriptEnabled: false })).getByText('A game').isVisible(),
  );
  const page = await open(t, html);
  await whenReady(page);
  assert.ok(!(await page.getByText('A game').isVisible()));
});

test('for a visitor who wants less motion, a world that moves waits for a click', async (t) => {
  const page = await open(t, pageOf(worldOf('', 'spin')), { reducedMotion: 'reduce' });
  await until(page, (world) => world.paused);
  await page.getByRole('button', { name: 'Pause', pressed: true }).click();
  await frames(page, 20);
  assert.equal(await inWorld(page, (world) => world.paused), false);

  const still = await open(t, pageOf(worldOf()), { reducedMotion: 'reduce' });
  await whenReady(still);
  await frames(still, 20);
  assert.equal(await still.getByRole('button').count(), 0);
});

test('the pixel ratio is capped, and attributes change that and the resolution', async (t) => {
  const page = await open(t, pageOf(worldOf('manual')), { deviceScaleFactor: 3 });
  await whenReady(page);
  const widthWith = (properties) =>
    inWorld(
      page,
      (world, properties) => {
        Object.assign(world, properties).step();
        return world.shadowRoot.querySelector('canvas').width;
      },
      properties,
    );
  assert.equal(await widthWith({}), 320);
  assert.equal(await widthWith({ resolutionMaxPixelRatio: 4 }), 480);
  assert.equal(await widthWith({ resolution: 0.25 }), 120);
});

test('the resolution comes down while frames are slow, and is whole once the scene is still', async (t) => {
  // Each frame seems to take a tenth of a second.
  const slowDown = () => {
    const request = requestAnimationFrame;
    const times = new Map();
    const slowTime = (time) => times.get(time) ?? times.set(time, times.size * 100).get(time);
    window.requestAnimationFrame = (callback) => request((time) => callback(slowTime(time)));
  };
  const page = await open(t, pageOf(worldOf('', 'spin')), {}, (page) =>
    page.addInitScript(slowDown),
  );
  await until(page, (world) => {
    const isLow = world.shadowRoot?.querySelector('canvas')?.width === 80;
    return isLow && (world.paused = true);
  });
  await until(page, (world) => world.shadowRoot.querySelector('canvas').width === 160);
  assert.ok((await screenshotPage(page)).share(isRed) > 0.02);
});

for (const renderer of ['webgpu', 'webgl2']) {
  test(`a world far out of view frees its GPU memory, and comes back as it was, on ${renderer}`, async (t) => {
    const html = pageOf(`${worldOf(`renderer="${renderer}"`)}<div style="height:5000px"></div>`);
    const page = await open(t, html, {}, (page) => page.clock.install());
    await whenReady(page);
    await inWorld(page, (world) => ((world.firstElementChild.scale = 0.5), world.settled()));
    const picture = await screenshotPage(page);
    assert.ok(picture.share(isRed) > 0.005);
    await page.evaluate(() => scrollTo(0, 4000));
    while ((await inWorld(page, (world) => world.stats.gpuBytes)) > 0)
      await page.clock.fastForward(5000);
    assert.equal(await inWorld(page, (world) => world.stats.backend), renderer);
    await page.evaluate(() => scrollTo(0, 0));
    await until(page, (world) => world.stats.gpuBytes > 0);
    await inWorld(page, (world) => world.settled());
    assert.equal((await screenshotPage(page)).differenceFrom(picture), 0);
  });
}

test('an insecure page has no WebGPU, says so if that is forced, and otherwise draws', async (t) => {
  const insecure = () => {
    Object.defineProperty(window, 'isSecureContext', { value: false });
    delete Navigator.prototype.gpu;
    addEventListener(
      'game-error',
      (event) => (event.preventDefault(), event.stopImmediatePropagation()),
      true,
    );
  };
  const html = pageOf(worldOf() + worldOf('renderer="webgpu"'), scriptTag());
  const page = await open(t, html, {}, (page) => page.addInitScript(insecure));
  await whenReady(page);
  assert.equal(await inWorld(page, (world) => world.stats.backend), 'webgl2');
  assert.match(await page.getByRole('alert').innerText(), /HTTPS/);
});
