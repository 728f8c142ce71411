import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { launchChromium } from '../../scripts/lib/browser.js';
import { serve } from '../../scripts/lib/server.js';
import { screenshotPage } from '../support/page-pixels.js';
import { env, run } from './shell.js';

const imageOf = (...color) =>
  PNG.sync.write({ width: 1, height: 1, data: Buffer.of(...color, 255) });

/** Follows the manual's first game. `site` is a folder in which the package is installed. */
export function describeNewUser(site) {
  const game = join(site, 'my-game');
  const command = (...args) => run(game, 'npx', '--no', 'game-elements', ...args);
  const edit = (name, from, to) => {
    const text = readFileSync(join(game, name), 'utf8');
    assert.ok(text.includes(from), `${name} has no ${from}`);
    writeFileSync(join(game, name), text.replace(from, to));
  };

  describe('a new user', () => {
    const bin = join(site, 'node_modules/game-elements/dist/cli/game-elements.js');
    let browser, server, url;

    async function open(address) {
      const opened = await browser.newPage({ width: 160, height: 90 }, { manual: '' });
      await opened.page.goto(address);
      return opened;
    }

    before(async () => {
      run(site, 'npx', '--no', 'game-elements', 'init', 'my-game');
      server = spawn(process.execPath, [bin, 'serve', '--port=0'], { cwd: game, env });
      [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
      browser = await launchChromium();
    });
    after(() => (server?.kill(), browser?.close()));

    it('gets completions in an editor', () => {
      const read = (path) => JSON.parse(readFileSync(join(game, path), 'utf8'));
      const { tags } = read(read('.vscode/settings.json')['html.customData'][0]);
      const { attributes } = tags.find(({ name }) => name === 'game-mesh');
      const body = attributes.find(({ name }) => name === 'body');
      assert.deepEqual(body.values.map(({ name }) => name).sort(), [
        'dynamic',
        'fixed',
        'kinematic',
      ]);
    });

    it('sees scenes and assets change in place, and the page reload for a script', async () => {
      const { page, problems } = await open(url);
      const until = (test) => page.waitForFunction(test, null, { polling: 50 });
      const showsSign = async (channel) => {
        for (let tries = 0; tries < 100; tries++) {
          await page.$eval('game-world', (world) => world.settled().then(() => world.step(0)));
          if ((await screenshotPage(page)).at(0.9, 0.9)[channel] > 200) return;
        }
        assert.fail('The sign has not changed.');
      };
      await page.$eval('game-world', (world) =>
        world.ready.then(() => (window.isFirstLoad = true)),
      );

      writeFileSync(join(game, 'sign.png'), imageOf(255, 0, 0));
      writeFileSync(
        join(game, 'sign.html'),
        '<game-mesh id="sign" size="9 9 0.1" position="0 0 4" texture="sign.png" unlit />',
      );
      edit('level.html', '</game-scene>', '<game-scene src="sign.html" /></game-scene>');
      await showsSign(0);
      writeFileSync(join(game, 'sign.png'), imageOf(0, 0, 255));
      await showsSign(2);
      edit('sign.html', '0 0 4', '0 0 -11');
      await until(() => document.querySelector('#sign')?.position[2] === -11);
      assert.equal(await page.evaluate('window.isFirstLoad'), true);

      edit('game.js', 'default: 0.15', 'default: 0.25');
      await until(() => document.querySelector('game-scene > [prefab]')?.pulse === 0.25);
      assert.equal(await page.evaluate('window.isFirstLoad'), undefined);
      edit('index.html', '<title>Coin steps', '<title>Mine');
      await until(() => document.title === 'Mine' && document.querySelector('#sign'));
      assert.deepEqual(problems, []);
      await page.close();
    });

    it('is told of a slip by check', () => {
      edit('level.html', 'spin pulse', 'spin plse');
      const { status, stdout } = spawnSync(process.execPath, [bin, 'check'], { cwd: game, env });
      edit('level.html', 'spin plse', 'spin pulse');
      assert.match(String(stdout), /^level.html:\d+:\d+: .*Did you mean "pulse"/);
      assert.equal(status, 1);
    });

    it('adds what the manual says, and runs its test', async () => {
      const manual = readFileSync(
        join(site, 'node_modules/game-elements/docs/first-game.md'),
        'utf8',
      );
      const blocks = (language) => manual.match(new RegExp(`(?<=\`{3}${language}\\n)[^\`]+`, 'g'));
      const [ball, lava] = blocks('html');
      edit('level.html', '<game-player', `${ball}${lava}<game-player`);
      appendFileSync(join(game, 'test/level.test.js'), blocks('js')[0]);
      const { page, problems } = await open(`${url}test/`);
      const results = await page.waitForSelector('#results:has-text("passed")');
      assert.match(await results.textContent(), /^(✓.*\n){2}\n2 passed, 0 failed$/);
      assert.deepEqual(problems, []);
      await page.close();
    });

    it('packs a zip that plays from a plain static server', async (t) => {
      assert.match(command('pack'), /Wrote my-game.zip/);
      const host = join(site, 'host');
      for (const [name, bytes] of Object.entries(
        unzipSync(readFileSync(join(game, 'my-game.zip'))),
      )) {
        mkdirSync(dirname(join(host, name)), { recursive: true });
        writeFileSync(join(host, name), bytes);
      }
      const plain = await serve({ host });
      t.after(plain.close);
      const { page, problems } = await open(`${plain.url}/host/`);
      await page.$eval('game-world', (world) => world.ready.then(() => world.focus()));
      await page.keyboard.down('KeyW');
      await page.$eval('game-world', (world) => (world.step(90), world.settled()));
      assert.equal(await page.textContent('[data-var=coins]'), '1');
      const grass = (await screenshotPage(page)).share((r, g, b) => g > r + 20 && g > b + 20);
      assert.ok(grass > 0.05, `${grass} of the picture is green`);
      assert.deepEqual(problems, []);
    });
  });
}
