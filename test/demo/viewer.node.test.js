import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { launchChromium } from '../../scripts/lib/browser.js';
import { galleryFolders, serve } from '../../scripts/lib/server.js';
import { STRICT } from '../package/site.js';
import { GltfBuilder } from '../support/gltf.js';
import { screenshotPage } from '../support/page-pixels.js';

const headers = { 'Content-Security-Policy': STRICT };

const isOrange = (r, g, b) => r > 150 && r > 1.4 * g && g > 1.3 * b;
const isGreen = (r, g, b) => g > r + 60 && g > b + 15;
const greenPng = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([0, 255, 0, 255]) });

/** A triangle whose colour is in another file. */
function textured() {
  const gltf = new GltfBuilder();
  const material = gltf.add('materials', {
    pbrMetallicRoughness: { baseColorTexture: { index: gltf.texture('my%20maps/Leaf.png') } },
    extensions: { KHR_materials_unlit: {} },
  });
  const TEXCOORD_0 = gltf.accessor(Array(6).fill(0.5), 'VEC2');
  const node = gltf.meshNode({ material, attributes: { TEXCOORD_0 } });
  gltf.clip('<b>Bold</b>', [{ node, path: 'scale', times: [0], values: [1, 1, 1] }]);
  return gltf;
}

describe('the model viewer', () => {
  const folder = mkdtempSync(join(tmpdir(), 'viewer-'));
  let server, browser, page, problems;

  function write(path, bytes) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
    return join(folder, path);
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const loaded = (name) =>
    page.locator(`#name:text-is("${name}") + #facts:not(:text("Loading"))`).waitFor();

  async function picture(ticks = 0) {
    await page.$eval('game-world', (world) => world.settled());
    await page.$eval('game-world', (world, count) => (world.step(count), world.settled()), ticks);
    return screenshotPage(page.locator('game-world'));
  }

  /** Drags real paths onto the page, as from a file manager. */
  async function drop(...files) {
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 100, y: 100, data });
    }
  }

  before(async () => {
    server = await serve(galleryFolders, { headers });
    browser = await launchChromium();
    ({ page, problems } = await browser.newPage({ width: 320, height: 400 }, { manual: '' }));
    page.setDefaultTimeout(30_000);
    await page.goto(`${server.url}/demo/viewer/`);
    await loaded('robot.glb');
  });

  after(async () => {
    server.close();
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  it('opens with a robot whose clips play and pause', async () => {
    assert.deepEqual(await texts('#clips .choices *'), [
      'Rest pose',
      'Wave',
      'Idle',
      'Walk',
      'Cheer',
    ]);
    const waving = await picture();
    assert.ok(waving.share(isOrange) > 0.005);
    await press('Cheer');
    const cheering = await picture(24);
    assert.ok(cheering.differenceFrom(waving, 24) > 0.02);
    await press('Pause');
    assert.equal((await picture(15)).differenceFrom(cheering), 0);
    await page.locator('#time').fill('0.05');
    assert.ok((await picture()).differenceFrom(cheering, 24) > 0.01);
  });

  it('repaints it in a variant', async () => {
    await press('Mint');
    const mint = await picture();
    assert.ok(mint.share(isGreen) > 0.005 && mint.share(isOrange) < 0.001);
  });

  it('opens a .gltf that is chosen with its files, and shows its names as text', async () => {
    const gltf = textured();
    await page.setInputFiles('#files', [
      write('leaf.png', greenPng),
      write('data.bin', gltf.binary),
      write('loose.gltf', gltf.gltf('data.bin')),
    ]);
    await loaded('loose.gltf');
    assert.ok((await picture()).share(isGreen) > 0.05);
    assert.deepEqual(await texts('#clips .choices *'), ['Rest pose', '<b>Bold</b>']);
    assert.ok(await page.locator('#variants').isHidden());
  });

  it('opens a dropped folder, and offers each model in it', async () => {
    write('pack/my maps/Leaf.png', greenPng);
    for (const name of ['a', 'b']) write(`pack/${name}.glb`, textured().glb());
    await drop(join(folder, 'pack'));
    await loaded('a.glb');
    await press('pack/b.glb');
    await loaded('b.glb');
    assert.ok((await picture()).share(isGreen) > 0.05);
    assert.deepEqual([await texts('#problems li'), problems], [[], []]);
  });

  it('names a file that is missing', async () => {
    await drop(write('alone.glb', textured().glb()));
    await loaded('alone.glb');
    assert.match((await texts('#problems li')).join(), /needs “my maps\/Leaf\.png”/);
  });

  it('says what to do with another format', async () => {
    await drop(write('hero.fbx', 'Kaydara FBX Binary  \0'.padEnd(64)));
    await loaded('hero.fbx');
    const [message, ...others] = await texts('#problems li');
    assert.match(message, /“hero\.fbx”.*FBX.*glTF/);
    assert.deepEqual(others, []);
  });
});
