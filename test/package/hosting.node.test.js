// dist/ works wherever a host puts it, under the policies that hosts set.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { outDir } from '../../scripts/lib/layout.js';
import { screenshotPage } from '../support/page-pixels.js';
import { pageOf, scriptTag, siteOf, STRICT, whenReady } from './site.js';

const CORS = { 'Access-Control-Allow-Origin': '*' };
/** Takes a model, physics, sound, rules and storage, each of which loads or can be refused. */
const WORLD = `<game-world manual autosave="hosting">
  <game-mesh size="9 1 9" position="0 -0.5 0" color="lime" unlit body="fixed"></game-mesh>
  <game-model src="/demo/barrel-yard/barrel.glb" position="0 2 0" body="dynamic" collider="cylinder">
    <game-on event="collide" once do="set" target="landed" value="true"></game-on>
  </game-model>
  <game-sound src="/demo/platformer/sounds/coin.ogg"></game-sound>
  <game-camera position="0 1 2" look-at="0 0.4 0"></game-camera>
</game-world>`;
const isFloor = (r, g, b) => g > 200 && r < 80 && b < 80;
let browser;

before(async () => (browser = await launchChromium()));
after(() => browser.close());

/** Gives the problems that the page had. */
async function play(t, url, frameOf = (page) => page) {
  const { page, problems } = await browser.newPage({ width: 240, height: 150 });
  t.after(() => page.close());
  await page.goto(url);
  const frame = frameOf(page);
  await whenReady(frame);
  const landed = await frame.locator('game-world').evaluate(async (world) => {
    world.step(90);
    await world.settled();
    return world.vars.landed;
  });
  const picture = await screenshotPage(page);
  assert.equal(landed, true);
  assert.ok(
    picture.share(isFloor) > 0.15 && !isFloor(...picture.at(0.5, 0.5)),
    'a barrel on a floor',
  );
  return problems;
}

test('from a folder of another name, inside a shadow root', async (t) => {
  const body = `<div><template shadowrootmode="open">${WORLD}</template></div>`;
  const files = { 'index.html': pageOf(body, scriptTag('../vendor')) };
  const url = await siteOf(t, files, { folders: { vendor: outDir, dist: '/nowhere' } });
  assert.deepEqual(await play(t, `${url}/site/`), []);
});

test('from another origin', async (t) => {
  const other = await siteOf(t, {}, { headers: CORS });
  const url = await siteOf(t, { 'index.html': pageOf(WORLD, scriptTag(`${other}/dist`)) });
  assert.deepEqual(await play(t, `${url}/site/`), []);
});

test('in a sandbox that allows only scripts, where it warns that it cannot store', async (t) => {
  const frame =
    '<iframe sandbox="allow-scripts" src="game.html" style="position:fixed;inset:0;border:0;width:100%;height:100%"></iframe>';
  const files = { 'index.html': pageOf(frame, ''), 'game.html': pageOf(WORLD) };
  const url = await siteOf(t, files, { headers: CORS });
  const problems = await play(t, `${url}/site/`, (page) => page.frames()[1]);
  assert.deepEqual(
    problems.filter((problem) => !/storage/.test(problem)),
    [],
  );
  assert.ok(problems.length > 0);
});

test('included three times, under different URLs', async (t) => {
  const head = scriptTag('/dist', '?v=1') + scriptTag('/copy') + scriptTag('/dist', '?v=2');
  const headers = { 'Content-Security-Policy': `${STRICT}; require-trusted-types-for 'script'` };
  const url = await siteOf(
    t,
    { 'index.html': pageOf(WORLD, head) },
    { headers, folders: { copy: outDir } },
  );
  assert.deepEqual(await play(t, `${url}/site/`), []);
});

test('with the engine imported from a second copy, it runs and names the mistake', async (t) => {
  const head = `${scriptTag()}<script type="module" src="/copy/engine.js"></script>`;
  const url = await siteOf(t, { 'index.html': pageOf(WORLD, head) }, { folders: { copy: outDir } });
  // The two download side by side, and are named in the order in which they arrive.
  const namesBoth = /loaded both from (.*\/copy\/.*\/dist\/|.*\/dist\/.*\/copy\/)/;
  assert.match((await play(t, `${url}/site/`)).join(), namesBoth);
});
