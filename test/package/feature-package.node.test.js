// The particles feature passes the same tests built in, and as a package of its own beside the tarball.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/server.js';
import { root } from '../../scripts/lib/setup.js';
import { screenshotPage } from '../support/page-pixels.js';
import { run } from './shell.js';
import { whenReady } from './site.js';
import { buildSparksPackage } from './sparks-package.js';

// `npm test` has run install-sites.js in this folder, beside the browser tests.
const { SITES_DIR } = process.env;
const site = mkdtempSync(join(SITES_DIR, 'feature-'));
const DIST = './node_modules/game-elements/dist';
const PACKAGE = './node_modules/acme-sparks';

const imports = { 'acme-sparks': `${PACKAGE}/dist/feature.js` };
for (const name of ['engine', 'render', 'math', 'ecs']) {
  imports[`game-elements/${name}`] = `${DIST}/${name}.js`;
}

const pageWith = (markup) => `<!doctype html><link rel="icon" href="data:,">
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module" src="${DIST}/game-elements.js"></script>
  <script type="module">import 'acme-sparks';</script>
  <game-world manual style="position: fixed; inset: 0; width: 100%; height: 100%">
    <game-scene name="night" background="black">
      <game-camera position="0 0 3"></game-camera>${markup}
    </game-scene>
  </game-world>`;

const FEATURES = {
  'built in': {
    tag: 'game-particles',
    label: 'Particles',
    component: 'particles',
    deed: 'burst',
    chunk: /game-elements\/dist\/chunks\/particles-systems-/,
  },
  'as a package': {
    tag: 'acme-sparks',
    label: 'Acme sparks',
    component: 'sparks',
    deed: 'flare',
    chunk: /acme-sparks\/dist\/systems-/,
  },
};

let server;
let browser;

before(async () => {
  const installed = 'node_modules/game-elements';
  cpSync(join(SITES_DIR, 'tarball', installed), join(site, installed), { recursive: true });
  buildSparksPackage(join(site, PACKAGE));
  server = await serve({ site });
  browser = await launchChromium();
});

after(() => (server?.close(), browser?.close()));

/** Runs `test` with a page of this markup, which must have nothing to complain of. */
async function withPage(markup, test, { attributes, viewport = { width: 160, height: 90 } } = {}) {
  writeFileSync(join(site, 'index.html'), pageWith(markup));
  const { page, problems } = await browser.newPage(viewport, attributes);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  try {
    await page.goto(`${server.url}/site/`);
    await whenReady(page);
    await test(page, requests);
    assert.deepEqual(problems, []);
  } finally {
    await page.close();
  }
}

/** What a tick starts to load shows only once that has settled. */
const advance = (page) =>
  page.$eval('game-world', async (world) => {
    for (let i = 0; i < 3; i++) {
      world.step(2);
      await world.settled();
    }
  });

async function middleOf(page) {
  await advance(page);
  return (await screenshotPage(page)).at(0.5, 0.5);
}

const isRed = ([red, green, blue]) => red > 150 && green < 80 && blue < 80;

it("the package has types that fit the tarball's", () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  assert.equal(run(join(site, PACKAGE), process.execPath, tsc), '');
});

for (const [origin, { tag, label, component, deed, chunk }] of Object.entries(FEATURES)) {
  /** A burst is one large red particle that stays where it is. */
  const emitter = (more = '', inside = '') =>
    `<${tag} count="1" speed="0" size="2" lifetime="100" colors="red" ${more}>${inside}</${tag}>`;
  const rule = (value) =>
    `<game-on event="signal" name="go" do="${deed}" value="${value}"></game-on>`;

  describe(`particles, ${origin}`, () => {
    it('load their code when a scene first has some, and not that of the other', () =>
      withPage('<game-mesh></game-mesh>', async (page, requests) => {
        const loaded = () =>
          Object.values(FEATURES)
            .map((feature) => feature.chunk)
            .filter((pattern) => requests.some((url) => pattern.test(url)));
        await advance(page);
        assert.deepEqual(loaded(), []);
        await page.$eval('game-mesh', (mesh, name) => (mesh[name] = 30), component);
        await advance(page);
        assert.deepEqual(loaded(), [chunk]);
      }));

    for (const renderer of ['webgpu', 'webgl2']) {
      it(`are drawn on ${renderer}, once a rule has done their deed`, () =>
        withPage(
          emitter('', rule(3)),
          async (page) => {
            assert.equal(await page.$eval('game-world', ({ stats }) => stats.backend), renderer);
            assert.deepEqual(await middleOf(page), [0, 0, 0]);
            await page.$eval('game-world', (world) => {
              world.dispatchEvent(new CustomEvent('game-signal', { detail: { name: 'go' } }));
            });
            const color = await middleOf(page);
            assert.ok(isRed(color), String(color));
          },
          { attributes: { renderer } },
        ));
    }

    it('come back from a save, spawned and changed, and burst by their method', () =>
      withPage(`<game-prefab name="puff">${emitter()}</game-prefab>`, async (page) => {
        const save = await page.$eval('game-world', (world) => {
          Object.assign(world.spawn('puff'), { id: 'spawned', cone: 77 });
          world.step();
          return JSON.stringify(world.save());
        });
        await page.reload();
        await whenReady(page);
        await page.$eval('game-world', (world, text) => world.restore(text), save);
        const restored = page.locator(`${tag}[prefab]`);
        assert.equal(await restored.evaluate(({ cone }) => cone), 77);
        await restored.evaluate((element, method) => element[method](3), deed);
        assert.ok(isRed(await middleOf(page)));
      }));

    it('are added, edited, duplicated and undone in the inspector', () =>
      withPage(
        '',
        async (page) => {
          const control = (name) => page.locator(`:is(button, input)[aria-label="${name}"]`).last();
          const cones = () => page.$$eval(tag, (all) => all.map(({ cone }) => cone));
          await control('Add').click();
          await control(label).click();
          await control('Cone').fill('60');
          await control('Cone').press('Enter');
          await control('Duplicate').click();
          const rows = page.locator('.node', { hasText: label });
          await rows.nth(1).waitFor();
          assert.deepEqual(await cones(), [60, 60]);
          assert.match(await rows.first().locator('> .icon path').getAttribute('d'), /^M6 5l1\.2/);
          await control('Undo').click();
          await control('Undo').click();
          assert.deepEqual(await cones(), [25]);
        },
        { attributes: { inspector: '', renderer: 'none' }, viewport: { width: 900, height: 600 } },
      ));

    it('have their mistakes found by check', () => {
      writeFileSync(
        join(site, 'index.html'),
        pageWith(emitter('cone="400" sede="1"', rule('many'))),
      );
      const command = [join(DIST, 'cli/game-elements.js'), 'check'];
      const { stdout } = spawnSync(process.execPath, command, { cwd: site, encoding: 'utf8' });
      const codes = Array.from(stdout.matchAll(/\[([a-z-]+)\]$/gm), ([, code]) => code);
      assert.deepEqual(codes, ['invalid-value', 'unknown-attribute', 'invalid-rule'], stdout);
    });
  });
}
