import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { galleryFolders, serve } from '../../scripts/lib/server.js';
import { STRICT } from '../package/site.js';

export const untilReady = (page) => page.$eval('game-world', (world) => world.ready.then(() => {}));

/**
 * Serves a demo under a strict policy, and runs a browser, for the suite that calls it. It has one
 * page at a time, whose worlds are manual. An error or a warning there fails the test.
 */
export function useDemo(name, { launch = launchChromium, policy = STRICT } = {}) {
  let server, browser, page;
  let problems = [];

  before(async () => {
    server = await serve(galleryFolders, { headers: { 'Content-Security-Policy': policy } });
    browser = await launch();
  });

  afterEach(() => assert.deepEqual(problems.splice(0), []));

  after(async () => {
    server.close();
    await browser?.close();
  });

  const demo = {
    get url() {
      return `${server.url}/demo/${name}/`;
    },
    /** A page that has not gone to the demo yet. */
    async newPage(attributes, viewport = { width: 320, height: 180 }) {
      await page?.close();
      assert.deepEqual(problems, []);
      ({ page, problems } = await browser.newPage(viewport, { manual: '', ...attributes }));
      return page;
    },
    async open(attributes) {
      await (await demo.newPage(attributes)).goto(demo.url);
      await untilReady(page);
      return page;
    },
    async assertHasNoScript() {
      const sources = await page.$$eval('script', (all) => all.map(({ src }) => src));
      assert.deepEqual(sources, [`${server.url}/dist/game-elements.js`]);
    },
  };
  return demo;
}
