import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { screenshotPage } from '../support/page-pixels.js';
import { pageOf, siteOf, whenReady } from './site.js';

// `npm test` has run delete-features.js in this folder, beside the browser tests.
const lean = join(process.env.SITES_DIR, 'lean');
const dist = join(lean, 'dist');

const WITH_TAGS = ['dialog', 'joint', 'particles', 'terrain', 'text', 'trigger'];
const OPTIONAL = [...WITH_TAGS, 'behaviours', 'dissolve', 'scatter', 'snow'];

const GAME = `<game-world manual style="position: fixed; inset: 0; width: 160px; height: 90px">
  <game-scene background="blue">
    <game-camera position="0 0.5 4"></game-camera>
    <game-mesh id="box" position="0 4 0" color="red" body></game-mesh>
    <game-mesh position="0 -0.5 0" size="4 1 4" collider></game-mesh>
    ${WITH_TAGS.map((name) => `<game-${name}></game-${name}>`).join('')}
  </game-scene>
</game-world>`;

const unknownTagsIn = (messages) =>
  messages.map((text) => /<game-(\w+)> is not a game tag/.exec(text)?.[1] ?? text).sort();

describe('a build without the features that nothing else needs', () => {
  it('has lost their folders, and their code', () => {
    const chunks = readdirSync(join(dist, 'chunks'));
    const remains = (name) =>
      existsSync(join(lean, 'src/features', name)) ||
      chunks.some((chunk) => chunk.startsWith(`${name}-systems-`));
    assert.deepEqual([...OPTIONAL, 'physics'].filter(remains), ['physics']);
  });

  it('runs shapes and physics, opens the inspector, and warns of the tags that are gone', async (t) => {
    const url = await siteOf(t, { 'index.html': pageOf(GAME) }, { folders: { dist } });
    const browser = await launchChromium();
    t.after(() => browser.close());
    const { page, problems } = await browser.newPage({ width: 160, height: 90 });
    await page.goto(`${url}/site/`);
    await whenReady(page);
    const height = await page.$eval('game-world', async (world) => {
      world.step(180);
      await world.settled();
      return world.querySelector('#box').position[1];
    });
    assert.ok(Math.abs(height - 0.5) < 0.02, `The box is at ${height}`);
    const [red, , blue] = (await screenshotPage(page)).at(0.5, 0.5);
    assert.ok(red > blue + 50, `The middle has ${red} of red and ${blue} of blue`);

    await page.$eval('game-world', (world) => world.setAttribute('inspector', ''));
    await page.getByRole('button', { name: 'Open the inspector' }).waitFor();
    const warnings = problems.filter((text) => text.startsWith('game-warning'));
    assert.deepEqual(unknownTagsIn(warnings), WITH_TAGS);
    // The console has each warning as well.
    assert.deepEqual([...new Set(unknownTagsIn(problems))], WITH_TAGS);
  });

  it('has a check that knows them no more, and passes over stories', () => {
    const cwd = join(lean, 'game');
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, 'index.html'), GAME);
    writeFileSync(join(cwd, 'story.ink'), '-> nowhere');
    const command = [join(dist, 'cli/game-elements.js'), 'check'];
    const { stdout } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
    const lines = stdout.trim().split('\n');
    assert.deepEqual(unknownTagsIn(lines), ['6 mistakes in 2 files.', ...WITH_TAGS]);
  });
});
