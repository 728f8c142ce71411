import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { GltfBuilder } from '../support/gltf.js';
import { screenshotPage } from '../support/page-pixels.js';
import { useSite } from './site.js';

const model = new GltfBuilder();
model.meshNode({}, { name: 'Shape' });

const LEVEL = `<game-scene background="blue">
  <game-mesh color="red" unlit body="fixed"></game-mesh>
  <game-camera position="0 0 3"></game-camera>
  <game-model src="shape.glb" position="0 0 -1"></game-model>
  <script>console.error('It ran.')</script>
</game-scene>`;

describe('the iframe page', () => {
  const site = useSite({ 'level.html': LEVEL, 'shape.glb': model.glb() });
  const address = (query) => `${site.url}/dist/embed.html?${new URLSearchParams(query)}`;

  async function noticeFor(query) {
    await site.page.goto(address(query));
    const text = await site.page.locator('main > [role=alert]:visible').textContent();
    assert.equal(await site.page.locator('game-world').count(), 0);
    return text;
  }

  for (const sandbox of ['', 'sandbox="allow-scripts"']) {
    it(`fills a frame with a scene file ${sandbox && 'in a sandbox'}`, async () => {
      const src = address({
        src: '/games/level.html',
        label: '<b>Red</b>',
        'tone-mapping': 'none',
      });
      const blog = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
        <iframe src="${src}" width="120" height="150" style="border: 0" ${sandbox}></iframe>`;
      await site.page.goto(site.write('blog.html', blog));
      const world = site.page.frameLocator('iframe').locator('game-world');
      assert.equal(await world.evaluate((it) => it.ready.then(() => it.label)), '<b>Red</b>');
      await world.evaluate((it) => it.settled());
      assert.deepEqual(site.problems, []);
      const picture = await screenshotPage(site.page.locator('iframe'));
      assert.deepEqual(picture.at(0.5, 0.5), [255, 0, 0]);
      assert.deepEqual(picture.at(0.01, 0.99), [0, 0, 255]);
    });
  }

  it('plays a model, and takes no attribute from a link but its few settings', async () => {
    const extras = { onclick: 'a()', style: 'top: 0', autosave: 'key', inspector: '' };
    await site.page.goto(address({ src: '../games/shape.glb', renderer: 'none', ...extras }));
    const facts = await site.page.$eval('game-world', async (world) => {
      await world.ready;
      return [world.getAttributeNames(), world.querySelector('game-model').nodes.length];
    });
    assert.deepEqual([...facts, site.problems], [['renderer'], 1, []]);
  });

  it('refuses a file from anywhere else, without asking for it', async () => {
    const elsewhere = site.url.replace('127.0.0.1', 'localhost');
    const requests = [];
    site.page.on('request', (request) => requests.push(request.url()));
    for (const src of [
      `${elsewhere}/games/level.html`,
      `${elsewhere.replace('http://', '/\\')}/games/level.html`,
      `blob:${site.url}/1`,
      'data:text/html,<game-mesh>',
      'javascript:a()',
      'http://[',
    ]) {
      assert.match(await noticeFor({ src }), /"src" must name a file on 127\.0\.0\.1/);
    }
    const poster = `${elsewhere}/games/a.png`;
    assert.match(await noticeFor({ src: '/games/level.html', poster }), /"poster" must name/);
    assert.ok(requests.every((url) => url.startsWith(`${site.url}/dist/`)));
  });

  it('does not follow a redirect to another site', async (t) => {
    let asked = 0;
    const other = createServer((_, response) => {
      asked++;
      response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(LEVEL);
    });
    await once(other.listen(0, '127.0.0.1'), 'listening');
    t.after(() => other.close().closeAllConnections());
    const headers = { location: `http://127.0.0.1:${other.address().port}/` };
    await site.page.route('**/away', (route) => route.fulfill({ status: 302, headers }));
    assert.match(await noticeFor({ src: '/away', renderer: 'none' }), /could not be loaded/);
    assert.equal(asked, 0);
  });

  it('says what is wrong when the file is not named, or not there', async () => {
    assert.match(await noticeFor({}), /embed\.html\?src=/);
    for (const src of ['/games/gone.html', '/games/gone.glb']) {
      assert.match(
        await noticeFor({ src, renderer: 'none' }),
        /could not be loaded \(http-error\)/,
      );
    }
  });
});
