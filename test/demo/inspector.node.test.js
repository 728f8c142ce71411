import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { STRICT } from '../package/site.js';
import { screenshotPage } from '../support/page-pixels.js';
import { useDemo } from './demo-pages.js';

const policy = `${STRICT}; require-trusted-types-for 'script'; trusted-types lit-html`;
const TOP_BARREL = '[src="barrel.glb"][position$=" 2.8 0"]';
const isOutline = (r, g, b) => r > 240 && g > 120 && g < 190 && b < 70;

describe('the inspector on Barrel yard, under a strict CSP', () => {
  const demo = useDemo('barrel-yard', { policy, launch: () => launchChromium({ webgpu: false }) });
  let page, copied;
  const requested = [];

  const button = (name) => page.getByRole('button', { name, exact: true });
  const attribute = (selector, name) => page.locator(selector).getAttribute(name);
  const boxOf = (selector) => page.locator(selector).boundingBox();
  const settled = () =>
    page.$eval('game-world', (world) => world.ready.then(() => world.settled()));

  async function centreOf(selector) {
    const { x, y, width, height } = await boxOf(selector);
    return [x + width / 2, y + height / 2];
  }

  async function drag(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await page.mouse.up();
  }

  async function setRenderer(renderer) {
    await page.$eval('game-world', (world, name) => (world.renderer = name), renderer);
    await settled();
  }

  async function openInspector() {
    await settled();
    await page.$eval('game-world', (world) => world.setAttribute('inspector', ''));
    await page.getByRole('tab', { name: 'Scene' }).waitFor();
  }

  before(async () => {
    page = await demo.newPage(
      { antialias: 'false', renderer: 'none' },
      { width: 860, height: 520 },
    );
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    page.on('request', (request) => requested.push(request.url()));
    await page.goto(demo.url);
  });

  it('is downloaded only when it is asked for', async () => {
    const chunks = () => requested.filter((url) => /inspector|dockview/.test(url));
    await settled();
    assert.deepEqual(chunks(), []);
    await openInspector();
    assert.equal(chunks().length, 1);
  });

  it('selects a barrel with a click, and outlines it', async () => {
    await page.$eval('game-world', (world) => world.step(20));
    // Drawing is slow with no GPU, so only this test does, and with no previews of assets.
    await page.getByRole('tab', { name: 'Problems' }).click();
    await setRenderer('webgl2');
    const outlined = async () => (await screenshotPage(page)).share(isOutline);
    const before = await outlined();
    const { x, y, width, height } = await boxOf('.surface');
    await page.mouse.click(x + width / 2, y + height * 0.42);
    await page.locator('.subject', { hasText: 'barrel.glb' }).waitFor();
    assert.equal(await page.getByLabel('Position y', { exact: true }).inputValue(), '2.8');
    await settled();
    assert.ok((await outlined()) > before + 0.0001);
    const framesWhileStill = await page.$eval('game-world', async (world) => {
      const { frames } = world.stats;
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
      return world.stats.frames - frames;
    });
    assert.equal(framesWhileStill, 0);
    await setRenderer('none');
  });

  it('moves it with the gizmo', async () => {
    const [x, y] = await centreOf('[data-handle=x] .head');
    await drag([x, y], [x + 60, y]);
    const moved = Number((await attribute(TOP_BARREL, 'position')).split(' ')[0]);
    assert.ok(moved > 1 && moved < 2, `moved to ${moved}`);
  });

  it('changes a colour by keyboard, and undoes it', async () => {
    await page.getByRole('treeitem', { name: 'Directional light' }).first().click();
    // The build keeps the lines of help apart from their fields.
    await page.getByTitle(/^color: [A-Z]\w* /).waitFor();
    await page.getByRole('textbox', { name: 'Color', exact: true }).click({ clickCount: 3 });
    await page.keyboard.type('tomato\n');
    assert.equal(await page.$eval('game-light', (light) => light.color), '#ff6347');
    await page.keyboard.press('Control+z');
    assert.equal(await page.$eval('game-light', (light) => light.color), '#ffe6c2');
    await button('Copy HTML').click();
    await page.getByText(/^Copied \d+ lines/).waitFor();
    copied = {
      html: await page.evaluate(() => navigator.clipboard.readText()),
      barrel: await attribute(TOP_BARREL, 'position'),
    };
  });

  it('docks a panel elsewhere, and has it there after a reload', async () => {
    const tabsBesideScene = () =>
      page.locator('.dv-groupview:has(.dv-tab[aria-label=Scene]) .dv-tab').allInnerTexts();
    assert.deepEqual(await tabsBesideScene(), ['Scene']);
    await drag(await centreOf('.dv-tab[aria-label=Assets]'), await centreOf('.tree-panel'));
    assert.deepEqual(await tabsBesideScene(), ['Scene', 'Assets']);
    await page.reload();
    await openInspector();
    assert.deepEqual(await tabsBesideScene(), ['Scene', 'Assets']);
  });

  it('gave HTML that loads as the edited scene', async () => {
    const stateOf = () =>
      page.$eval('game-world', (world) =>
        [...world.querySelectorAll('*')].map(
          ({ localName, position, rotation, color, src, body }) => ({
            localName,
            position,
            rotation,
            color,
            src,
            body,
          }),
        ),
      );
    await page.$eval(
      TOP_BARREL,
      (barrel, to) => barrel.setAttribute('position', to),
      copied.barrel,
    );
    const expected = await stateOf();
    const original = await (await fetch(page.url())).text();
    const body = original.replace(/<game-world[^]*<\/game-world>/, () => copied.html);
    await page.route('**/copied.html', (route) =>
      route.fulfill({ contentType: 'text/html', body }),
    );
    await page.goto(`${demo.url}copied.html`);
    await settled();
    assert.deepEqual(await stateOf(), expected);
    assert.equal(await attribute('game-world', 'inspector'), null);
  });
});
