import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { outDir } from '../../scripts/lib/layout.js';
import { serve } from '../../scripts/lib/server.js';
import { compileInk } from '../../src/features/dialog/story/compile.ts';

const INK = 'Hello\n+ [Wave] You wave.\n-> END';
const headers = {
  'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'",
};
const signs = {
  runtime: /inkjs\/dist\/ink\.mjs/,
  compiler: /inkjs\/dist\/ink-full\.mjs/,
  bubbles: /features\/dialog\/views\/bubble\.ts/,
};

describe('dialogue in the built package, under a strict Content-Security-Policy', () => {
  let folder, server, browser;

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'game-elements-dialog-'));
    writeFileSync(join(folder, 'story.ink'), INK);
    writeFileSync(join(folder, 'story.json'), (await compileInk(INK, 'story.ink')).json);
    server = await serve({ site: folder, dist: outDir }, { headers });
    browser = await launchChromium({ webgpu: false });
  });

  after(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true });
  });

  /** Plays any dialogue by a click, and gives the parts that were downloaded. */
  async function partsFetchedBy(content) {
    writeFileSync(
      join(folder, 'index.html'),
      `<!doctype html><link rel="icon" href="story.ink">
      <script type="module" src="/dist/game-elements.js"></script>
      <game-world renderer="none">${content}</game-world>`,
    );
    const { page, problems } = await browser.newPage({ width: 320, height: 200 });
    const scripts = [];
    page.on('request', (request) =>
      scripts.push(...(/\/dist\/(.*\.js)$/.exec(request.url())?.slice(1) ?? [])),
    );
    await page.goto(`${server.url}/site/`);
    await page.$eval('game-world', (world) => world.ready);
    if (content.includes('game-dialog')) {
      await page.getByRole('button', { name: 'Wave' }).click();
      await page.getByRole('log').getByText('You wave.').waitFor({ state: 'attached' });
    }
    await page.close();
    assert.deepEqual(problems, []);
    const sourcesOf = (name) =>
      JSON.parse(readFileSync(join(outDir, `${name}.map`), 'utf8')).sources;
    const sources = scripts.flatMap(sourcesOf).join('\n');
    return Object.keys(signs).filter((part) => signs[part].test(sources));
  }

  const dialog = (src) => `<game-dialog src="${src}" autoplay></game-dialog>`;

  it('is not downloaded by a game that has none', async () => {
    assert.deepEqual(await partsFetchedBy('<game-mesh></game-mesh>'), []);
  });

  it('plays JSON without the compiler', async () => {
    assert.deepEqual(await partsFetchedBy(dialog('story.json')), ['runtime', 'bubbles']);
  });

  it('plays source with it', async () => {
    assert.deepEqual(await partsFetchedBy(dialog('story.ink')), ['runtime', 'compiler', 'bubbles']);
  });
});
