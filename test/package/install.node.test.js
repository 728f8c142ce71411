import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/server.js';
import { root } from '../../scripts/lib/setup.js';
import { screenshotPage } from '../support/page-pixels.js';
import { describeFrameworks } from './frameworks.js';
import { describeNewUser } from './new-user.js';
import { run } from './shell.js';

// `npm test` has run install-sites.js in this folder, beside the browser tests.
const { SITES_DIR } = process.env;

for (const [origin, folder] of Object.entries({ 'a tarball': 'tarball', 'a git URL': 'git' })) {
  describe(`installed from ${origin}`, () => {
    const site = join(SITES_DIR, folder);
    const installed = (path) => join(site, 'node_modules/game-elements', path);

    it('brings no other package, and the licences of those inside it', () => {
      const packages = readdirSync(join(site, 'node_modules')).filter((name) => name[0] !== '.');
      assert.deepEqual(packages, ['game-elements']);
      const licences = readFileSync(installed('dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
      for (const name of ['rapier', 'loaders.gl', 'gl-matrix'])
        assert.ok(licences.includes(name), name);
    });

    it('imports in Node', () => {
      assert.equal(run(site, process.execPath, 'import.js').trim(), 'function function');
    });

    it('has types that compile for a strict consumer', () => {
      const tsc = join(root, 'node_modules/typescript/bin/tsc');
      assert.equal(run(site, process.execPath, tsc), '');
    });

    it('draws a world', async (t) => {
      const server = await serve({ site });
      const browser = await launchChromium();
      t.after(() => (server.close(), browser.close()));
      const { page, problems } = await browser.newPage({ width: 160, height: 90 });
      await page.goto(`${server.url}/site/`);
      await page.$eval('game-world', (world) => world.ready.then(() => {}));
      const picture = await screenshotPage(page);
      assert.deepEqual(
        [picture.at(0.5, 0.5), picture.at(0.02, 0.02)],
        [
          [255, 0, 0],
          [0, 0, 255],
        ],
      );
      assert.deepEqual(problems, []);
    });

    if (origin !== 'a tarball') return;
    describeNewUser(site);
    describeFrameworks(site);
  });
}
