import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/server.js';
import { root } from '../../scripts/lib/setup.js';
import { screenshotPage } from '../support/page-pixels.js';
import { describeFrameworks } from './frameworks.js';
import { describeNewUser } from './new-user.js';
import { run } from './shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'game-elements-install-'));
const source = join(scratch, 'source');

/** Each gives what to tell `npm install`. */
const origins = {
  'a tarball'() {
    symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
    run(source, 'npm', 'pack', '--pack-destination', scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+${pathToFileURL(source)}`,
};

// The work tree as it stands becomes a repository with nothing built.
before(() => {
  const listed = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z');
  for (const path of listed.split('\0').filter((path) => path && existsSync(join(root, path)))) {
    cpSync(join(root, path), join(source, path));
  }
  const git = (...args) => run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Snapshot');
});

after(() => rmSync(scratch, { recursive: true }));

for (const [origin, specifier] of Object.entries(origins)) {
  describe(`installed from ${origin}`, () => {
    const site = join(scratch, origin.replaceAll(' ', '-'));
    const installed = (path) => join(site, 'node_modules/game-elements', path);

    before(() => {
      mkdirSync(site);
      cpSync(new URL('fixtures', import.meta.url), site, { recursive: true });
      writeFileSync(join(site, 'package.json'), '{ "type": "module" }');
      run(site, 'npm', 'install', '--prefer-offline', '--no-audit', specifier());
    });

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
