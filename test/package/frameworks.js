import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/server.js';
import { root } from '../../scripts/lib/setup.js';
import { compressedModel } from '../assets/gltf/compressed-files.js';
import { screenshotPage } from '../support/page-pixels.js';
import { run } from './shell.js';

/** Runs before the page's scripts. A decoder whose worker fails would go on without it, unnoticed. */
function watchWorkers() {
  window.workers = {};
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      for (const type of ['message', 'error']) {
        this.addEventListener(type, () => (window.workers[options.name] = type));
      }
    }
  };
}

const step = (page, ticks) =>
  page.$eval(
    'game-world',
    async (world, ticks) => {
      await world.settled();
      world.step(ticks);
      await world.settled();
    },
    ticks,
  );

const boxes = (page) =>
  page.$$eval('#a, #b, #c', (tags) =>
    tags.map(({ id, entity, position, bodyMass }) => ({ id, entity, position, bodyMass })),
  );

/** `site` is a folder in which the package is installed. */
export function describeFrameworks(site) {
  const apps = join(site, 'frameworks');

  describe('with Vite', () => {
    let browser;
    before(async () => {
      const link = (name) => join(apps, 'node_modules', name);
      cpSync(join(site, 'node_modules/game-elements'), link('game-elements'), { recursive: true });
      for (const name of ['vite', 'vue', 'react', 'react-dom', '@types/react']) {
        mkdirSync(dirname(link(name)), { recursive: true });
        symlinkSync(join(root, 'node_modules', name), link(name), 'junction');
      }
      browser = await launchChromium();
    });
    after(() => browser.close());

    it('has types for JSX and for templates', () => {
      assert.equal(run(apps, process.execPath, join(root, 'node_modules/typescript/bin/tsc')), '');
    });

    for (const framework of ['react', 'vue']) {
      describe(`in ${framework}`, () => {
        const built = (path) => join(apps, framework, 'dist', path);
        let rendered, server, page, problems;
        const shows = (text) => page.waitForSelector(`output:text-is("${text}")`);

        before(async () => {
          rendered = run(apps, process.execPath, 'build.js', framework).trim();
          const html = readFileSync(built('index.html'), 'utf8');
          writeFileSync(built('index.html'), html.replace('<!--rendered-->', rendered));
          writeFileSync(built('packed.glb'), await compressedModel());
          server = await serve({ app: built('') });
          ({ page, problems } = await browser.newPage({ width: 176, height: 140 }));
          await page.addInitScript(watchWorkers);
          await page.goto(`${server.url}/app/`);
          await shows('1 started, 0 landed');
        });
        after(() => (server?.close(), page?.close()));

        it('renders on a server, and hydrates with no complaint', () => {
          assert.match(rendered, /<game-mesh id="a" position="-2 1 0" color="red" unlit/);
          assert.deepEqual(problems, []);
        });

        it('finds its lazy chunks, workers and wasm, and hears events', async () => {
          await step(page, 45);
          await shows('1 started, 3 landed');
          assert.deepEqual((await screenshotPage(page)).at(0.5, 0.47), [255, 0, 0]);
          assert.deepEqual(await page.evaluate('workers'), {
            'game-elements Draco': 'message',
            'game-elements meshopt': 'message',
            'game-elements Basis': 'message',
          });
        });

        it('keeps entities where they are when their keys are reordered', async () => {
          const fallen = await boxes(page);
          assert.ok(fallen.every(({ position, bodyMass }) => position[1] < 0.1 && bodyMass === 2));
          await page.click('#reverse');
          await step(page, 0);
          assert.deepEqual(await boxes(page), fallen.reverse());
          assert.deepEqual((await screenshotPage(page)).at(0.5, 0.47), [0, 255, 0]);
        });

        it('starts afresh when remounted, now with properties in place of attributes', async () => {
          const old = await page.$('#a');
          await page.click('#remount');
          await shows('1 started, 0 landed');
          assert.equal(await old.evaluate((box) => box.entity), null);
          assert.deepEqual((await boxes(page))[0].position, [2, 1, 0]);
          const lamp = () =>
            page.$eval('#lamp', ({ shape, size, color, spin }) => [shape, size, color, spin]);
          assert.deepEqual(await lamp(), ['cone', [1, 2, 1], '#00ff00', 90]);
          await page.click('#reverse');
          await step(page, 45);
          assert.equal((await lamp())[2], '#ff0000');
          await shows('1 started, 3 landed');
          assert.deepEqual(problems, []);
        });
      });
    }
  });
}
