import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { pageOf, siteOf, whenReady } from './site.js';

const SHAPES = '<game-light shadows></game-light><game-mesh color="tomato"></game-mesh>';
const FOX = '<game-model src="/demo/platformer/models/fox.glb" animation="Run"></game-model>';
const SKINNED = '<game-model src="/demo/viewer/robot.glb"></game-model>';
const LAMP = '<game-light type="point"></game-light><game-mesh></game-mesh>';
const BODY = '<game-mesh body="dynamic"></game-mesh>';

const isChunk = (url) => url.pathname.startsWith('/dist/chunks/');
const isCounted = (url) => isChunk(url) || url.pathname.endsWith('.glb');

/** Opens a page, and lists the chunks and models that it asks for, in order. */
async function open(browser, url, { answersChunks }) {
  const { page, problems } = await browser.newPage({ width: 320, height: 180 });
  const asked = [];
  page.on('request', (request) => {
    const address = new URL(request.url());
    if (isCounted(address)) asked.push(address.pathname);
  });
  if (!answersChunks) await page.route(isChunk, () => undefined);
  await page.goto(url, { waitUntil: 'commit' });
  return { page, problems, asked };
}

async function siteWith(t, markup, options) {
  const browser = await launchChromium(options);
  t.after(browser.close);
  const files = { 'index.html': pageOf(`<game-world manual>${markup}</game-world>`) };
  return { browser, url: `${await siteOf(t, files)}/site/` };
}

/** Fails unless all that a scene fetches is asked for while not one chunk has arrived. */
async function assertOneRound(t, markup, options) {
  const { browser, url } = await siteWith(t, markup, options);
  const usual = await open(browser, url, { answersChunks: true });
  await whenReady(usual.page);
  assert.deepEqual(usual.problems, []);
  assert.deepEqual(usual.asked, [...new Set(usual.asked)], 'Something was fetched twice.');
  const needed = usual.asked.filter((path) => !path.endsWith('.wasm'));
  assert.ok(needed.length >= 5);

  const { page, asked } = await open(browser, url, { answersChunks: false });
  const missing = () => needed.filter((path) => !asked.includes(path));
  while (missing().length > 0) {
    await page
      .waitForEvent('request', { timeout: 20_000 })
      .catch(() => assert.fail(`These wait for another chunk: ${missing().join(', ')}`));
  }
}

describe('a page asks for all its chunks and models before any chunk has arrived', () => {
  it('for shapes', (t) => assertOneRound(t, SHAPES));
  it('for shapes on WebGL2', (t) => assertOneRound(t, SHAPES, { webgpu: false }));
  it('for a point light', (t) => assertOneRound(t, LAMP));
  it('for an animated model', (t) => assertOneRound(t, FOX));
  it('for a skinned model', (t) => assertOneRound(t, SKINNED));
  it("for physics, but for Rapier's wasm", (t) => assertOneRound(t, BODY));
});

it('a world that is removed before the engine arrives gives up its model', async (t) => {
  const { browser, url } = await siteWith(t, FOX);
  const { page } = await browser.newPage({ width: 320, height: 180 });
  await page.route(isCounted, () => undefined);
  const requested = page.waitForRequest(/\.glb$/);
  await page.goto(url, { waitUntil: 'commit' });
  const request = await requested;
  const failed = page.waitForEvent('requestfailed', (other) => other === request);
  await page.evaluate(() => document.querySelector('game-world').remove());
  assert.equal((await failed).failure().errorText, 'net::ERR_ABORTED');
});

it('a missing model that was asked for early is reported as any other', async (t) => {
  const { browser, url } = await siteWith(t, '<game-model src="absent.glb"></game-model>');
  const { page, problems, asked } = await open(browser, url, { answersChunks: true });
  await whenReady(page);
  assert.match(problems.join('\n'), /game-error: .*absent\.glb: the server answered 404/);
  assert.equal(asked.filter((path) => path.endsWith('.glb')).length, 1);
});

it("a world waits for a script of the page's that arrives after the engine", async (t) => {
  const browser = await launchChromium();
  t.after(browser.close);
  const body = `<game-world manual>${SHAPES}</game-world><script type="module" src="late.js"></script>`;
  const url = await siteOf(t, {
    'index.html': pageOf(body),
    'late.js': "window.framesBefore = document.querySelector('game-world').stats.frames;",
  });
  const { page } = await browser.newPage({ width: 320, height: 180 });
  await page.route(/late\.js$/, async (route) => {
    await page.waitForFunction(
      () => document.querySelector('game-world')?.stats?.backend === 'webgpu',
    );
    await route.continue();
  });
  await page.goto(`${url}/site/`);
  await whenReady(page);
  assert.equal(await page.evaluate(() => window.framesBefore), 0);
});
