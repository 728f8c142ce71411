import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { blenderZip } from '../../../scripts/lib/integration-zips.js';
import { outDir } from '../../../scripts/lib/layout.js';
import { serve } from '../../../scripts/lib/server.js';
import { root } from '../../../scripts/lib/setup.js';
import { expectNear } from '../../support/near.js';
import { screenshotPage } from '../../support/page-pixels.js';

const folder = mkdtempSync(join(tmpdir(), 'blender-'));
const read = (name) => readFileSync(join(folder, name), 'utf8');
const toGame = ([x, y, z]) => [x, z, -y];
let log, facts, server, browser, page, problems;

const assertNear = (actual, expected, tolerance = 1e-3) => expectNear(actual, expected, tolerance);

function runBlender() {
  const zip = join(folder, 'add-on.zip');
  writeFileSync(zip, blenderZip());
  const script = fileURLToPath(new URL('session.py', import.meta.url));
  const flags = ['-b', '--factory-startup', '--python-exit-code', '1', '--python', script];
  const env = { ...process.env, BLENDER_USER_SCRIPTS: folder, BLENDER_USER_CONFIG: folder };
  const result = spawnSync('blender', [...flags, '--', zip, folder], { env, encoding: 'utf8' });
  assert.equal(result.status, 0, result.stdout + result.stderr);
  return result.stdout;
}

/** Runs in the page. */
async function showScene([src, renderer]) {
  await import('/dist/game-elements.js');
  document.body.innerHTML = `<game-world manual renderer="${renderer}" tone-mapping="none"
    style="width: 100px; height: 100px"><game-scene src="${src}"></game-scene></game-world>`;
  await document.body.firstElementChild.ready;
}

async function show(name, renderer = 'none') {
  await page.evaluate(showScene, [name, renderer]);
  assert.deepEqual(problems.splice(0), []);
}

const step = (ticks) => page.$eval('game-world', (world, count) => world.step(count), ticks);
const properties = (id, ...names) =>
  page.$eval(`[id="${id}"]`, (element, wanted) => wanted.map((name) => element[name]), names);

/** Where a tag is in its scene, as the game finds it: a rule teleports a loose tag there. */
const placeOf = (id) =>
  page.$eval(
    'game-scene',
    async (scene, target) => {
      const probe = scene.appendChild(document.createElement('game-entity'));
      probe.innerHTML = `<game-on event="start" do="teleport" value="#${target}"></game-on>`;
      await scene.parentElement.settled();
      scene.parentElement.step();
      await scene.parentElement.settled();
      return probe.position;
    },
    id,
  );

before(async () => {
  log = runBlender();
  facts = JSON.parse(read('facts.json'));
  writeFileSync(join(folder, 'blank.html'), '<!doctype html><link rel="icon" href="data:,">');
  server = await serve({ files: folder, dist: outDir });
  browser = await launchChromium();
  ({ page, problems } = await browser.newPage({ width: 160, height: 120 }));
  await page.goto(`${server.url}/files/blank.html`);
});

after(async () => {
  server?.close();
  await browser?.close();
  rmSync(folder, { recursive: true });
});

describe('the Blender add-on', () => {
  it("installs from its zip with the package's version, and leaves nothing behind", () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    assert.equal(facts.version.join('.'), version);
    assert.ok(read('addons/game_elements/blender_manifest.toml').includes(`n = "${version}"`));
    assert.deepEqual(facts['left behind'], [1, -1]);
    assert.deepEqual([facts['crate after'], facts['frame after']], [[3, 4, 5], 1]);
    assert.equal(facts.unregistered, true);
  });

  it('says why it cannot export', () => {
    assert.match(facts.errors.unsaved, /Save the \.blend file first/);
    assert.match(facts.errors['unsaved bake'], /Save the \.blend file first/);
    assert.match(facts.errors['empty scene'], /no visible objects/);
    assert.match(facts.errors['no selection'], /Nothing is selected/);
    assert.match(facts.errors['no mesh'], /No mesh is selected/);
    assert.match(facts.errors.upright, /covers no ground/);
  });

  it('replaces no file that it did not write', () => {
    assert.match(facts.errors['foreign page'], /index\.html was not written by this add-on/);
    assert.match(facts.errors['foreign model'], /index-Wall\.glb was not written/);
    assert.deepEqual([read('index.html'), read('index-Wall.glb')], ['My home page', 'My model']);
  });

  it('warns of what it leaves out', () => {
    for (const name of ['Window', 'onclick', 'style', 'x" y', 'Body']) {
      assert.match(log, new RegExp(`Warning: .*"${name}".* left out`));
    }
    assert.match(log, /Warning: \d+ samples met no face/);
  });
});

describe('an exported level', () => {
  before(() => show('my level _1.html'));

  it('has a tag for each light, named empty and object with properties', async () => {
    const tags = await page.$$eval('game-scene [id]', (all) =>
      all.map(({ id, localName }) => `${id} ${localName.slice(5)}`),
    );
    assert.deepEqual(tags.sort(), [
      'Café-b-1 entity',
      'Crate model',
      'Goal trigger',
      'Handle entity',
      'Hook entity',
      'Lift model',
      'Seat entity',
      'Spot light',
      'Start player',
      'Tip entity',
      'Turned entity',
    ]);
    assert.equal(await page.$eval('game-scene', (scene) => scene.fog), '#c0c0c0');
    assertNear((await properties('Start', 'position'))[0], [-5, 0.9, 0]);
    assert.deepEqual(await properties('Goal', 'size'), [[3, 3, 3]]);
  });

  it('plays clips, and markers move with them', async () => {
    assertNear(await placeOf('Hook'), [-10, 1, -12], 0.1);
    await step(30);
    const [x, y, z] = await placeOf('Seat');
    assertNear([x, y, z], [10, 2, -13], 0.6);
    await step(60);
    assertNear(await placeOf('Hook'), [-10, 5, -12]);
  });

  it('drops a body onto its floor, at its size and without hidden objects in the way', async () => {
    await step(120);
    const [position, mass] = await properties('Crate', 'position', 'bodyMass');
    assertNear([...position, mass], [3, 0.25, -4, 7], 0.03);
  });

  it("turns Blender's axes into the game's, through a turned and stretched parent", async () => {
    assertNear(await placeOf('Tip'), toGame(facts.tip));
  });

  it('converts a light, and lets a custom property override it', async () => {
    const names = ['type', 'color', 'rotation', 'outerAngle', 'range', 'shadows'];
    const values = await properties('Spot', ...names);
    assert.deepEqual(values, ['spot', '#ff0000', [0, 90, 0], 30, 12, true]);
    assertNear(await properties('Spot', 'intensity'), [100 / (4 * Math.PI)]);
  });

  it('keeps custom properties as text, colours, vectors and references', async () => {
    assert.deepEqual(await properties('Café-b-1', 'chase', 'spinAxis', 'meshColor'), [
      '#Crate',
      [1, 0, 0.5],
      '#ff8000',
    ]);
    const note = await page.getAttribute('[id="Café-b-1"]', 'data-note');
    assert.equal(note, `"><script>a('&amp;')</script>`);
    assert.doesNotMatch(read('my level _1.html'), /<script|onclick|style=/);
  });
});

describe('the export options', () => {
  const clipsOf = () => page.$eval('game-model', (model) => model.clips);

  it('take only the selection', async () => {
    await show('my level _1-Floor.html');
    const nodes = await page.$eval('game-model', (model) => model.nodes);
    assert.deepEqual([[...nodes].sort(), await clipsOf()], [['Floor', 'Turned'], []]);
    assertNear((await properties('Turned', 'position'))[0], [1, 3, -2]);
  });

  it('keep or drop the clips of a rig', async () => {
    await show('rig.html');
    await step(59);
    const bone = await page.$eval('#Rig', (rig) => rig.nodePosition('Bone'));
    assertNear(bone, [2, 1, 0], 0.05);
    await show('bare/rig.html');
    assert.deepEqual(await clipsOf(), []);
  });

  for (const renderer of ['webgpu', 'webgl2']) {
    it(`keep or drop modifiers, materials and vertex colours on ${renderer}`, async () => {
      async function tilesOf(name) {
        await show(name, renderer);
        const picture = await screenshotPage(page.locator('game-world'));
        return [picture.at(0.25, 0.25), picture.at(0.25, 0.75), picture.at(0.75, 0.25)];
      }
      const [red, copy, green] = await tilesOf('tiles.html');
      // A sun of π/2 W/m² gives half of white in Blender too, which is 188 in sRGB.
      assertNear([red[0], copy[0]], [188, 188], 6);
      assert.ok(red[1] < 30 && green[1] > 60 && green[0] < 30, `${red} ${green}`);
      const [bare, gap, untinted] = await tilesOf('bare/tiles.html');
      assert.deepEqual(gap, [0, 0, 255]);
      for (const [r, g, b] of [bare, untinted]) assert.ok(r > 60 && r === g && g === b);
    });
  }
});

describe('a baked heightmap', () => {
  it('is a terrain that passes through every vertex of the mesh', async () => {
    await show('hills-Ground-terrain.html');
    // The rim is left a hair inside, where the terrain surely has a height.
    const points = facts.ground.map(toGame);
    const heights = await page.$eval(
      'game-terrain',
      (terrain, all) =>
        all.map(([x, , z]) => terrain.heightAt(x - (x - 100) * 1e-6, z - (z + 50) * 1e-6)),
      points,
    );
    assert.equal(heights.length, 45);
    assertNear(
      heights,
      points.map(([, y]) => y),
    );
  });
});
