// Every page of the gallery runs under a strict policy and Trusted Types, and passes axe-core.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import axe from 'axe-core';
import { launchChromium } from '../../scripts/lib/browser.js';
import { galleryFolders, serve } from '../../scripts/lib/server.js';
import { STRICT, whenReady } from '../package/site.js';

const headers = { 'Content-Security-Policy': `${STRICT}; require-trusted-types-for 'script'` };
const pageFile = (demo) => join(galleryFolders.demo, demo, 'index.html');
const demos = readdirSync(galleryFolders.demo).filter((demo) => existsSync(pageFile(demo)));
/** Between them, these use each kind of shader: the engine's on both back ends, and a page's own. */
const DRAWN = { '': 'webgpu', 'outline/': 'webgl2', 'snow-trail/': 'webgl2' };
let server, browser;

before(async () => {
  server = await serve(galleryFolders, { headers });
  browser = await launchChromium();
});

after(async () => {
  await browser.close();
  server.close();
});

async function open(t, path, attributes, expected = /^$/) {
  const { page, problems } = await browser.newPage({ width: 640, height: 360 }, attributes);
  t.after(async () => {
    await page.close();
    assert.deepEqual(
      problems.filter((problem) => !expected.test(problem)),
      [],
    );
  });
  await page.goto(`${server.url}/demo/${path}`);
  await whenReady(page);
  return page;
}

for (const path of ['', ...demos.map((demo) => `${demo}/`)]) {
  test(`demo/${path} runs under CSP and Trusted Types, and is accessible`, async (t) => {
    const page = await open(t, path, { renderer: DRAWN[path] ?? 'none', resolution: '0.25' });
    // With nothing to draw, the cores are free for axe.
    await page.$eval('game-world', (world) => (world.renderer = 'none'));
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
  });
}

test('the gallery links to each demo, beside its markup', async (t) => {
  const page = await open(t, '', { renderer: 'none' });
  for (const demo of demos) {
    assert.equal(await page.locator(`.button[href="${demo}/"]`).count(), 1, demo);
    if (demo === 'playground') continue;
    const markup = await page.locator(`[data-markup-of="${demo}/"]:not(:empty)`).textContent();
    const squeeze = (text) => text.replaceAll(/\s+/g, ' ');
    assert.ok(markup.endsWith('</game-world>'));
    assert.ok(squeeze(readFileSync(pageFile(demo), 'utf8')).includes(squeeze(markup)));
  }
});

test('the playground follows its text, shows warnings, and runs no script', async (t) => {
  const page = await open(t, 'playground/', { renderer: 'none' }, /shape="spere"/);
  await page.getByRole('textbox').fill(`<game-mesh id="mine" shape="spere"></game-mesh>
    <game-model src="../barrel-yard/barrel.glb"></game-model><img src="x" onerror="window.ran = true">`);
  await page.getByRole('listitem').filter({ hasText: 'sphere' }).waitFor();
  await page.$eval('game-world', (world) => world.settled());
  assert.equal(await page.$eval('game-scene', (scene) => scene.children.length), 2);
  assert.doesNotMatch(await page.getByRole('list').innerText(), /barrel/);
  assert.equal(await page.evaluate(() => window.ran), undefined);
});
