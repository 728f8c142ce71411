import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import markdownIt from 'markdown-it';
import { tags } from '../../scripts/lib/declared-tags.js';
import { outDir } from '../../scripts/lib/layout.js';
import { root } from '../../scripts/lib/setup.js';
import { screenshotPage } from '../support/page-pixels.js';
import { useSite } from './site.js';

const { allowList, extendAllowList } = await import(pathToFileURL(join(outDir, 'allow-list.js')));
const markdown = markdownIt({ html: true, typographer: true, linkify: true, breaks: true });

const BALL = '<game-mesh id="ball" position="1 -2 3"></game-mesh>';
const WORLD = '<game-world manual renderer="none">';
const HEAD = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
  <script type="module" src="/dist/game-elements.js"></script>`;

const site = useSite({ 'level.html': BALL });

async function open(html) {
  await site.page.goto(site.write('post.html', `${HEAD}${html}`));
  await site.page.$$eval('game-world', (all) => Promise.all(all.map(({ ready }) => ready)));
}

/** What must hold of a post: the world runs, and the text after it is still on the page. */
async function assertIntact(entities) {
  const facts = await site.page.$eval('game-world', (world) => [
    world.stats.entities,
    world.querySelector('#ball').position,
  ]);
  assert.deepEqual(facts, [entities, [1, -2, 3]]);
  assert.ok(await site.page.getByText('The end').isVisible());
}

const purify = (html) =>
  site.page.evaluate(async (dirty) => {
    const { default: DOMPurify } = await import('/purify/purify.es.mjs');
    const { domPurifyOptions } = await import('/dist/allow-list.js');
    return { ours: DOMPurify.sanitize(dirty, domPurifyOptions), plain: DOMPurify.sanitize(dirty) };
  }, html);

afterEach(() => assert.deepEqual(site.problems.splice(0), []));

describe('markup that has been through markdown-it', () => {
  const ONE_LINE = `${WORLD}<game-scene src="level.html"></game-scene></game-world>`;
  const LIGHT = '<game-light></game-light>';
  const posts = {
    'the one-line embed': [ONE_LINE, 1],
    'the one-line embed in a list': [`- Play "this" -- now:\n  ${ONE_LINE}`, 1],
    'indented tags with no blank line': [`${WORLD}\n    ${BALL}\n    ${LIGHT}\n</game-world>`, 2],
    'blank lines around every tag': [`${WORLD}\n\n${BALL}\n${LIGHT}\n\n</game-world>`, 2],
  };
  for (const [name, [source, entities]] of Object.entries(posts)) {
    it(`works with ${name}`, async () => {
      await open(markdown.render(`# A post\n\n${source}\n\nThe end`));
      await assertIntact(entities);
    });
  }

  it('works after a blank line and a bare closing tag, inside a <div>', async () => {
    const source = `${WORLD}\n${LIGHT}\n\n${BALL}\n</game-world>`;
    await open(markdown.render(`${source}\n\nThe end`));
    // The closing tag is lost in a paragraph, which is why the manual warns of blank lines.
    assert.equal(await site.page.locator('game-world p:text("The end")').count(), 1);
    await open(markdown.render(`<div>\n${source}\n</div>\n\nThe end`));
    await assertIntact(2);
  });

  it('works after DOMPurify as well, which alone would remove it', async () => {
    const source = `${WORLD}\n${BALL}\n<game-light type="point"></game-light>\n</game-world>`;
    const { ours, plain } = await purify(markdown.render(`${source}\n\nThe end`));
    assert.doesNotMatch(plain, /game-/);
    await open(ours);
    await assertIntact(2);
  });
});

describe('the allow-list', () => {
  it('has every declared tag and attribute, and is the same as JSON', () => {
    for (const { name: tag, own } of tags) {
      const missing = own.filter(({ name }) => !allowList[tag].includes(name));
      assert.deepEqual(
        missing.filter(({ name }) => name !== 'inspector'),
        [],
      );
    }
    assert.ok(allowList['game-mesh'].includes('body-mass'));
    assert.ok(!allowList['game-world'].includes('body-mass'));
    assert.deepEqual(JSON.parse(readFileSync(join(outDir, 'allow-list.json'))), allowList);
  });

  it('is exported from the package', () => {
    const { exports } = JSON.parse(readFileSync(join(root, 'package.json')));
    for (const path of [...Object.values(exports['./allow-list']), exports['./allow-list.json']]) {
      assert.match(readFileSync(path.replace('./dist', outDir), 'utf8'), /allowList|game-world/);
    }
  });

  it("has none of the browser's event handlers, and no style", async () => {
    const names = [...new Set(Object.values(allowList).flat())];
    const known = await site.page.evaluate(
      (all) => all.filter((name) => name in document.createElement('game-x')),
      names,
    );
    assert.deepEqual(known.sort(), ['hidden', 'id']);
  });

  it('takes every attribute through DOMPurify', async () => {
    const html = Object.entries(allowList)
      .map(([tag, names]) => `<${tag} ${names.map((name) => `${name}="x"`).join(' ')}></${tag}>`)
      .join('');
    assert.equal((await purify(html)).ours, html);
  });

  it('lets nothing else through', async () => {
    const { ours } = await purify(`<game-mesh spin="1" onclick="a()" once is="x"></game-mesh>
      <game-world inspector><game-hud><script>a()</script></game-hud></game-world>
      <game-model src="javascript:a()"></game-model><game-thing></game-thing>
      <b spin="1" target="x">Hi</b>`);
    assert.deepEqual(ours.replace(' is=""', '').match(/<[a-z][^>]*>/g), [
      '<game-mesh spin="1">',
      '<game-world>',
      '<game-hud>',
      '<game-model>',
      '<b>',
    ]);
  });

  it("takes another feature's tags and attributes, in a copy", async () => {
    const additions = {
      entityTags: { 'acme-beacon': ['period'] },
      entityAttributes: ['beacon'],
      tags: { 'acme-weather': ['wind'], 'game-scene': ['tide'] },
    };
    const kept = `<acme-beacon period="2" position="0 1 0" beacon="1"></acme-beacon>
      <game-mesh beacon="1"></game-mesh><game-scene tide="1" fog="red"></game-scene>
      <acme-weather id="w" wind="3"></acme-weather>`;
    const dropped = `<acme-weather beacon="1" position="0" onclick="a()"></acme-weather>
      <game-mesh period="2"></game-mesh><acme-other></acme-other><b wind="3"></b>`;
    const [first, second] = await site.page.evaluate(
      async ([more, ...samples]) => {
        const { default: DOMPurify } = await import('/purify/purify.es.mjs');
        const { domPurifyOptionsFor, extendAllowList } = await import('/dist/allow-list.js');
        const options = domPurifyOptionsFor(extendAllowList(more));
        return samples.map((html) => DOMPurify.sanitize(html, options));
      },
      [additions, kept, dropped],
    );
    assert.equal(first, kept);
    assert.deepEqual(second.match(/<[a-z][^>]*>/g), ['<acme-weather>', '<game-mesh>', '<b>']);
    const before = structuredClone(allowList);
    extendAllowList(additions);
    assert.deepEqual(allowList, before);
  });

  it('refuses to take what would break its promises', () => {
    for (const name of ['onclick', 'ONCLICK', 'style', 'is', 'inspector', 'xlink:href']) {
      assert.throws(() => extendAllowList({ entityAttributes: [name] }), /Cannot allow/, name);
      assert.throws(() => extendAllowList({ tags: { 'game-world': [name] } }), /Cannot allow/);
    }
    for (const tag of ['script', 'annotation-xml', '__proto__']) {
      assert.throws(() => extendAllowList({ entityTags: { [tag]: [] } }), /Cannot allow/, tag);
    }
  });

  it('leaves rules no way to script, style or the page around the world', async () => {
    const rule = (target, attribute) =>
      `<game-on event="start" do="set-attribute" target="#${target}" attribute="${attribute}" value="x"></game-on>`;
    const refused = [
      ...['onclick', 'style', 'href'].map((name) => rule('link', name)),
      ...['onclick', 'style'].map((name) => rule('ball', name)),
      rule('page', 'class'),
      rule('inner', 'inspector'),
    ];
    const { ours } = await purify(`<p id="page"></p>${WORLD}${BALL}
      <game-hud><a id="link">Go</a><game-world id="inner" manual renderer="none"></game-world></game-hud>
      ${refused.join('')}${rule('ball', 'class')}</game-world>`);
    await open(ours);
    await site.page.$eval('game-world', (world) => (world.step(), world.settled()));
    const changed = await site.page.$$eval('[id]', (all) =>
      all.flatMap(({ id, attributes }) =>
        [...attributes].filter(({ value }) => value === 'x').map(({ name }) => `${id} ${name}`),
      ),
    );
    assert.deepEqual(changed, ['ball class']);
    const warnings = site.problems.splice(0).filter((text) => /^game-(warning|error)/.test(text));
    assert.equal(warnings.length, refused.length, warnings.join('\n'));
  });
});

describe('markup from an editor', () => {
  it('finds its world, its scene and its HUD through wrappers', async () => {
    await open(`${WORLD}<br><div><game-scene name="a"><p>${BALL}<br></p>
        <p><game-hud><b>Score</b></game-hud></p></game-scene></div>
      <div><game-scene name="b"><p><game-light></game-light></p></game-scene></div>
      </game-world><p>The end</p>`);
    await assertIntact(1);
    assert.ok(await site.page.getByText('Score').isVisible());
    await site.page.$eval('game-world', (world) => world.goto('b'));
    const live = await site.page.$$eval('#ball, game-light', (all) =>
      all.map(({ entity }) => entity !== null),
    );
    assert.deepEqual(live, [false, true]);
  });

  it('nests after a self-closed tag in a page, and not in a scene file', async () => {
    const markup = '<game-mesh /><game-light />';
    site.write('closed.html', markup);
    await open(`${WORLD}${markup}</game-world>
      ${WORLD}<game-scene src="closed.html"></game-scene></game-world>`);
    const parents = await site.page.$$eval('game-light', (all) =>
      all.map(({ parentElement }) => parentElement.localName),
    );
    assert.deepEqual(parents, ['game-mesh', 'game-scene']);
  });

  it('looks the same under a theme that restyles every element', async () => {
    await open(`<game-world style="width: 300px"><game-scene background="blue" gravity="0 0 0">
      <game-player></game-player><game-sound></game-sound></game-scene></game-world>`);
    const world = site.page.locator('game-world');
    const picture = () =>
      screenshotPage({ screenshot: () => world.screenshot({ animations: 'disabled' }) });
    await world.locator('button').first().waitFor();
    const before = await picture();
    // The prompt and the buttons are all that is not blue.
    assert.ok(before.share((r, g) => r > 150 && g > 150) > 0.002);
    await site.page.addStyleTag({
      content: `div, button, p, span, kbd, svg, img, canvas {
        all: unset !important; background: red !important; padding: 2em !important }`,
    });
    assert.equal((await picture()).differenceFrom(before), 0);
    assert.equal(await site.page.evaluate(() => document.body.querySelectorAll('*').length), 4);
  });
});
