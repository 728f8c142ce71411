import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { wordpressZip } from '../../../scripts/lib/integration-zips.js';
import { GltfBuilder } from '../../support/gltf.js';
import { blocksOf, namedScriptsOf } from '../../support/manual.js';
import { screenshotPage } from '../../support/page-pixels.js';
import { PASSWORD, Site } from './site.js';

const site = new Site();
let browser, admin, author, visitor;

const BALL = '<game-mesh shape="sphere" color="red" unlit></game-mesh>';
const INSIDE = `
<game-mesh id="ball" shape="sphere" position="1 -2 3" color="red" unlit></game-mesh>

<game-var name="coins" value="3"></game-var>
<game-hud>
<p>"Coins" -- :) <b data-var="coins"></b></p>

<div>Go</div>
</game-hud>
`;

const isRed = (r, g, b) => r > 180 && g < 70 && b < 70;
const block = (attributes) => {
  // As the editor writes it.
  const json = JSON.stringify(attributes).replace(/--|[<>&]|\\"/g, (text) =>
    [...text.replace('\\', '')].map((c) => `\\u00${c.charCodeAt(0).toString(16)}`).join(''),
  );
  return `<!-- wp:game-elements/world ${json} /-->`;
};

/** A page of its own, which can reach the site alone. */
async function newVisitor() {
  const user = await browser.newPage({ width: 800, height: 600 }, { manual: '' });
  user.page.setDefaultTimeout(40_000);
  const isElsewhere = (url) => url.origin !== site.url;
  await user.page.route(isElsewhere, (route) => route.fulfill({ status: 204 }));
  return user;
}

async function logIn(name) {
  const user = await newVisitor();
  const { request } = user.page;
  await request.post(`${site.url}/wp-login.php`, {
    form: { log: name, pwd: PASSWORD },
    maxRedirects: 0,
  });
  const nonce = await request.get(`${site.url}/wp-admin/admin-ajax.php?action=rest-nonce`);
  const headers = { 'X-WP-Nonce': await nonce.text() };
  const post = async (path, body) =>
    (await request.post(`${site.url}/?rest_route=/wp/v2/${path}`, { headers, ...body })).json();
  return {
    ...user,
    post,
    publish: (content) => post('posts', { data: { title: 'A post', content, status: 'publish' } }),
    upload: (name, bytes) =>
      post('media', {
        multipart: { file: { name, mimeType: 'text/plain', buffer: Buffer.from(bytes) } },
      }),
  };
}

const htmlOf = async (url) => (await fetch(url)).text();

async function view({ link }) {
  await visitor.page.goto(link);
  await visitor.page.$$eval('game-world', (all) => Promise.all(all.map(({ ready }) => ready)));
  return visitor.page;
}

before(async () => {
  await site.start();
  browser = await launchChromium();
  admin = await logIn('admin');
  author = await logIn('author');
  visitor = await newVisitor();
  const { page } = admin;
  await page.goto(`${site.url}/wp-admin/plugin-install.php?tab=upload`);
  const buffer = Buffer.from(wordpressZip());
  await page.setInputFiles('#pluginzip', { name: 'a.zip', mimeType: 'application/zip', buffer });
  await page.click('#install-plugin-submit');
  await page.getByRole('link', { name: 'Activate Plugin' }).click();
  await page.getByText('Plugin activated.').first().waitFor();
  await page.goto('about:blank');
});

afterEach(() => assert.deepEqual([...visitor.problems.splice(0), ...site.complaints], []));

after(async () => {
  await browser?.close();
  await site.stop();
});

describe('the WordPress plugin', () => {
  it('loads its script once where a world shows, and nowhere else', async () => {
    const scriptsOf = async (url) => (await htmlOf(url)).match(/<script[^>]*game-elements.*/g);
    const used = await author.publish(`<game-world>${BALL}</game-world>[game-world src="a.glb"]`);
    const [script, ...others] = await scriptsOf(used.link);
    assert.match(script, /type="module" src="[^"?]*\/game-elements\.js"/);
    assert.deepEqual(others, []);
    const unused = await author.publish('Write [[game-world]] or <code>&lt;game-world&gt;</code>.');
    assert.match(unused.content.rendered, /^<p>Write \[game-world\] or <code>/);
    assert.equal(await scriptsOf(unused.link), null);
    // The front page shows excerpts.
    assert.equal(await scriptsOf(site.url), null);
  });

  const settings = 'renderer="none" label="A \'ball\' -- 2x2"';
  const shortcode = `[game-world ${settings.replace(' ', '\n')}]${INSIDE}[/game-world]`;
  const ways = {
    'tags in a classic post': `<game-world ${settings}>${INSIDE}</game-world>`,
    'a shortcode': shortcode,
    'a Shortcode block': `<!-- wp:shortcode -->\n${shortcode}\n<!-- /wp:shortcode -->`,
    'the block': block({ markup: `<game-world ${settings}>${INSIDE}</game-world>` }),
  };
  for (const [way, content] of Object.entries(ways)) {
    it(`keeps paragraphs, curled quotes and smilies out of ${way}`, async () => {
      const post = await author.publish(`"Before"\n\n${content}\n\nAfter`);
      assert.ok(post.content.rendered.includes(`>${INSIDE}</game-world>`), post.content.rendered);
      assert.match(post.content.rendered, /&#8220;Before&#8221;/);
      assert.doesNotMatch(post.content.rendered, /<\/?pre|<!--/);
      const page = await view(post);
      const facts = await page.$eval('game-world', (world) => [
        world.label,
        world.querySelector('#ball').position,
        world.querySelector('b').textContent,
      ]);
      assert.deepEqual(facts, ["A 'ball' -- 2x2", [1, -2, 3], '3']);
    });
  }

  it('leaves a world in a script as it is', async () => {
    const script = `<script>a = "<game-world>${BALL}</game-world>"</script>`;
    assert.ok((await admin.publish(script)).content.rendered.includes(script));
  });

  it('draws an uploaded scene file and its model from a one-line shortcode', async () => {
    const gltf = new GltfBuilder();
    const material = gltf.add('materials', {
      pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1] },
      extensions: { KHR_materials_unlit: {} },
    });
    gltf.meshNode({ material });
    await author.upload('shape.glb', gltf.glb());
    const scene = '<!doctype html><html><game-model src="shape.glb" body="fixed"></game-model>';
    const { source_url: src } = await author.upload('level.txt', scene);
    const post = await author.publish(`[game-world src="${src}" ratio="4:1" background="blue"]`);
    const picture = await screenshotPage((await view(post)).locator('game-world'));
    assert.equal(Math.round(picture.width / picture.height), 4);
    assert.ok(picture.share(isRed) > 0.01 && picture.share((r, g, b) => b > r + 150) > 0.5);
  });

  it('closes self-closed tags in a block', async () => {
    const { content } = await author.publish(block({ markup: '<game-mesh /><game-light/>' }));
    assert.match(content.rendered, /<game-mesh ?><\/game-mesh><game-light ?><\/game-light>/);
  });

  it("runs another feature's tags, with the manual's code", async (t) => {
    const folder = join(site.folder, 'www/wp-content/mu-plugins');
    mkdirSync(folder);
    t.after(() => rmSync(folder, { recursive: true }));
    const php = `<?php\n${blocksOf('hosts.md', 'php').join('')}`;
    const files = { ...namedScriptsOf('features.md'), 'beacon.php': php };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const markup = '<acme-beacon period="3" position="0 2 0" onclick="a()" /><game-light />';
    const page = await view(await author.publish(block({ markup })));
    const facts = await page.$eval('acme-beacon', async (beacon) => {
      for (const entry of ['render', 'math', 'ecs']) await import(`game-elements/${entry}`);
      return [beacon.period, beacon.position, beacon.childElementCount, beacon.onclick];
    });
    assert.deepEqual(facts, [3, [0, 2, 0], 0, null]);
  });

  it('previews the block in the editor, with its warnings, and publishes it', async () => {
    const { page } = author;
    await page.setViewportSize({ width: 1000, height: 760 });
    await page.goto(`${site.url}/wp-admin/post-new.php`);
    await page.getByRole('button', { name: /^Close( dialog)?$/ }).click();
    await page.getByRole('button', { name: 'Add default block' }).click();
    await page.keyboard.type('/3D');
    await page.getByRole('option', { name: '3D game' }).click();
    await page.getByRole('button', { name: 'Start from an example' }).waitFor();
    const markup = `${BALL}<game-light type="spto" onclick="a()"></game-light>`;
    await page.getByLabel('Game tags').fill(markup);
    await page.locator('.components-notice', { hasText: 'Did you mean "spot"?' }).waitFor();
    const world = page.frameLocator('iframe[title^=Preview]').locator('game-world');
    await world.evaluate(({ ready }) => ready);
    assert.ok((await screenshotPage(world)).share(isRed) > 0.05);
    assert.doesNotMatch(await world.innerHTML(), /onclick/);

    const link = await page.evaluate(async () => {
      const editor = window.wp.data.dispatch('core/editor');
      editor.editPost({ status: 'publish' });
      await editor.savePost();
      return window.wp.data.select('core/editor').getPermalink();
    });
    await page.close();
    assert.ok((await htmlOf(link)).includes(`<game-world>${BALL}<game-light type="spto">`));
  });
});

describe('an author without unfiltered_html', () => {
  before(async () => (author = await logIn('author')));

  const EXTRAS = 'onclick="ran = 1" style="position: fixed" is="x" inspector popover';
  const inside = `<game-mesh id="kept" spin="9" ${EXTRAS}></game-mesh><game-thing></game-thing>
    <game-hud><script>ran = 1</script><style>* { color: red }</style><iframe></iframe>
    <b onmouseover="ran = 1">Hi</b></game-hud>`;
  const ways = {
    tags: `<game-world renderer="none" ${EXTRAS}>${inside}</game-world>`,
    'a shortcode': `[game-world renderer="none" ${EXTRAS}]${inside}[/game-world]`,
    'a block': block({ markup: inside }),
  };
  for (const [way, content] of Object.entries(ways)) {
    it(`keeps our tags and nothing more, through ${way}`, async () => {
      const { rendered } = (await author.publish(content)).content;
      const [world] = /<game-world.*<\/game-world>/s.exec(rendered);
      const tags = world.replace(' renderer="none"', '').match(/<[a-z][^>]*>/g);
      assert.deepEqual(tags, [
        '<game-world>',
        '<game-mesh id="kept" spin="9">',
        '<game-hud>',
        '<b>',
      ]);
    });
  }

  it('has every value escaped', async () => {
    const label = '" onfocus="ran = 1" x="';
    const values = { label, poster: 'javascript:ran=1', src: '"x', ratio: '1; position: fixed' };
    const pairs = Object.entries(values).map(([name, value]) => `${name}='${value}'`);
    const hex = String.raw`[game-world src="\x22\x3e\x3cscript\x3e"]`;
    const { content } = await author.publish(`[game-world ${pairs.join(' ')} /]${block(values)}`);
    const worlds = await visitor.page.evaluate((html) => {
      const page = new DOMParser().parseFromString(html, 'text/html');
      return [...page.querySelectorAll('game-world, game-scene')].map(({ attributes }) =>
        Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
      );
    }, content.rendered);
    const expected = [{ label, poster: 'ran=1' }, { src: '"x' }];
    assert.deepEqual(worlds, [...expected, ...expected]);
    const { rendered } = (await author.publish(hex)).content;
    assert.match(rendered, /src="&quot;&gt;&lt;script&gt;"/);
  });

  it('cannot move the edge of a world into an attribute', async () => {
    for (const start of ['[game-world]', '[game-world ']) {
      const link = '<a title="] [/game-world] x" href="#">"y"</a>';
      const { rendered } = (await author.publish(`${start} ${link}`)).content;
      assert.match(rendered, /<a title="[^"<>]*" href="#">/);
    }
  });

  it('cannot put a world in a comment', async () => {
    const { id } = await author.publish('Any thoughts?');
    const content = `Look: <game-world>${BALL}</game-world>`;
    const comment = await author.post('comments', { data: { post: id, content } });
    assert.equal(comment.content.rendered.trim(), '<p>Look: </p>');
  });

  const files = {
    'a.gltf': '{ "asset": {} }',
    'a.bin': [0, 1, 2, 3],
    'a.ktx2': Buffer.from('\xabKTX 20\xbb\r\n', 'latin1'),
    'a.hdr': '#?RADIANCE\n',
    'a.exr': 'v/1\x01\x02\0\0\0',
    'a.ink': 'Hello. <b>You</b>\n-> END',
    'a.json': '{ "inkVersion": 21 }',
  };
  const PAGE = '\n <html><script>ran = 1</script><game-mesh></game-mesh>';

  it("can upload the game's file types", async () => {
    for (const [name, bytes] of Object.entries(files)) {
      assert.ok((await author.upload(name, bytes)).source_url?.endsWith(`/${name}`), name);
    }
  });

  it('cannot upload a page under their endings, nor as .html or .svg', async () => {
    for (const name of [...Object.keys(files), 'a.glb', 'a.html', 'a.svg']) {
      assert.match((await author.upload(name, PAGE)).message ?? name, /not allowed/);
    }
  });
});
