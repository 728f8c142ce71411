import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { outDir } from '../../scripts/lib/layout.js';
import { check } from '../../src/cli/check/check.ts';
import { pack } from '../../src/cli/pack/pack.ts';
import { folderWith, writeFiles } from './support.js';

const page = (markup, engine = 'dist') =>
  `<script type="module" src="${engine}/game-elements.js"></script><game-world>${markup}</game-world>`;
const namesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .sort();

function gameWith(files, engine = 'dist') {
  const folder = folderWith(files);
  mkdirSync(dirname(join(folder, engine)), { recursive: true });
  symlinkSync(outDir, join(folder, engine), 'junction');
  return folder;
}

async function packed(folder, out = join(folder, 'site')) {
  const report = await check([folder]);
  assert.deepEqual(report.findings, []);
  pack(folder, out, report);
  return namesIn(out);
}

describe('pack', () => {
  const wasm = (names) => names.flatMap((name) => /(\w+)-[\w-]{8}\.wasm$/.exec(name)?.[1] ?? []);
  const ALL = wasm(namesIn(outDir));
  const model = '<game-model src="a.gltf"></game-model>';
  const draco = '{ "extensionsUsed": ["KHR_draco_mesh_compression"] }';

  /** The markup, the other files, and the wasm that the game can need. */
  const games = {
    'a still picture': [
      '<game-scene fog="red" bloom><game-mesh spin></game-mesh></game-scene>',
      {},
      [],
    ],
    'a body in a scene file': [
      '<game-scene src="a.html"></game-scene>',
      { 'a.html': '<game-mesh body />' },
      ['rapier'],
    ],
    'tags whose features need no wasm': [
      '<game-text text="Hi"></game-text><game-particles></game-particles><game-terrain></game-terrain>',
      {},
      [],
    ],
    'a joint': ['<game-joint></game-joint>', {}, ['rapier']],
    'a debug view': ['<game-scene debug-view="normals"></game-scene>', {}, ALL],
    'a trigger': ['<game-trigger></game-trigger>', {}, ['rapier']],
    'a rule that adds a body': [
      '<game-mesh><game-on event="start" do="set-attribute" attribute="body"></game-on></game-mesh>',
      {},
      ['rapier'],
    ],
    'a Draco model': [model, { 'a.gltf': draco }, ['draco']],
    'a KTX2 image under another name': [
      '<game-mesh texture="a.png"></game-mesh>',
      { 'a.png': Buffer.from('\xabKTX 20\xbb', 'latin1') },
      ['basis'],
    ],
    'a scene on another host': [
      '<game-scene src="https://example.com/a.html"></game-scene>',
      {},
      ['basis', 'draco', 'rapier'],
    ],
    'a script': ['<script type="module" src="a.js"></script>', { 'a.js': '' }, ALL],
    'an event handler': ['<game-mesh onclick="this.body = true"></game-mesh>', {}, ALL],
    'a game that resumes a save': ['</game-world><game-world autosave="a">', {}, ALL],
    'a script in a second page': ['', { 'b.html': '<script>void 0</script>' }, ALL],
  };
  for (const [title, [markup, files, needed]] of Object.entries(games)) {
    it(`keeps all that ${title} can need of the engine`, async () => {
      const names = await packed(gameWith({ 'index.html': page(markup), ...files }));
      assert.deepEqual(wasm(names), needed);
      const code = namesIn(outDir).filter((name) => /^chunks.*\.js$|^[A-Z-]+\.txt$/.test(name));
      assert.deepEqual(
        code.filter((name) => !names.includes(`dist/${name}`)),
        [],
      );
      assert.deepEqual(
        names.filter(
          (name) => /\.map$|cli|types\/|testing\.js/.test(name) && !code.includes(name.slice(5)),
        ),
        [],
      );
    });
  }

  it('leaves out working files, unless the game names them', async () => {
    const names = await packed(
      gameWith({
        'index.html': `${page('<game-mesh texture="test/grid.png"></game-mesh>')}<script type="module" src="node_modules/a/a.js"></script>`,
        'node_modules/a/a.js': "import './b.js';",
        ...Object.fromEntries(
          'node_modules/a/b.js node_modules/a/c.js test/grid.png test/a.js .env package.json old.zip data/words.json'
            .split(' ')
            .map((name) => [name, '']),
        ),
      }),
    );
    assert.deepEqual(
      names.filter((name) => /^(?!dist).*\.\w+$/.test(name)),
      [
        '.packed',
        'data/words.json',
        'index.html',
        'node_modules/a/a.js',
        'node_modules/a/b.js',
        'test/grid.png',
      ],
    );
  });

  it('moves the engine out of node_modules, and mends the URLs of it', async () => {
    const engine = 'node_modules/game-elements/dist';
    const folder = gameWith(
      {
        'index.html': `é${page('', `/${engine}`)}<script type="module" src="js/a.js"></script>`,
        'js/a.js': `import '../${engine}/engine.js';`,
      },
      engine,
    );
    assert.ok((await packed(folder)).includes('game-elements/engine.js'));
    assert.deepEqual((await check([join(folder, 'site')])).findings, []);
    assert.match(
      readFileSync(join(folder, 'site/index.html'), 'utf8'),
      /^é.*"\.\/game-elements\/game-elements.js"/,
    );
  });

  it("takes a feature's package through the import map, and mends the map", async () => {
    const engine = 'node_modules/game-elements/dist';
    const entries = ['engine', 'render', 'math', 'ecs'];
    const imports = {
      ...Object.fromEntries(
        entries.map((name) => [`game-elements/${name}`, `./${engine}/${name}.js`]),
      ),
      acme: './node_modules/acme/index.js',
    };
    const folder = gameWith(
      {
        'index.html': `<script type="importmap">${JSON.stringify({ imports })}</script>
          <script type="module">import 'acme';</script>${page('<acme-kite></acme-kite>', engine)}`,
        'node_modules/acme/index.js': `import { defineFeature } from 'game-elements/engine';
          defineFeature({ name: 'kite', tags: { 'acme-kite': {} }, load: () => import('./fly.js') });`,
        'node_modules/acme/fly.js': `import 'game-elements/render';
          fetch(new URL('./wind.wasm', import.meta.url), new URL('./api', import.meta.url));`,
        'node_modules/acme/wind.wasm': '',
        'node_modules/acme/unused.js': '',
      },
      engine,
    );
    const names = await packed(folder);
    assert.deepEqual(
      names.filter((name) => /^node_modules.*\./.test(name)),
      ['fly.js', 'index.js', 'wind.wasm'].map((name) => `node_modules/acme/${name}`),
    );
    const html = readFileSync(join(folder, 'site/index.html'), 'utf8');
    for (const path of entries.map((name) => `game-elements/${name}.js`)) {
      assert.ok(names.includes(path) && html.includes(`"./${path}"`), path);
    }
  });

  it('replaces its own folder, and no other', async () => {
    const folder = gameWith({ 'index.html': page(''), 'art/a.png': '' });
    const first = await packed(folder);
    writeFiles(folder, { 'site/stale.txt': '' });
    assert.deepEqual(await packed(folder), first);
    await assert.rejects(packed(folder, join(folder, 'art')), /files that pack did not write/);
    await assert.rejects(packed(folder, folder), /holds the game itself/);
    assert.deepEqual(namesIn(join(folder, 'art')), ['a.png']);
  });

  it('refuses a game with no index.html, or with a file outside its folder', async () => {
    await assert.rejects(packed(gameWith({ 'game.html': page('') })), /no index.html/);
    const outer = gameWith({
      'a.png': '',
      'game/index.html': page('<game-mesh texture="../a.png"></game-mesh>', '../dist'),
    });
    await assert.rejects(packed(join(outer, 'game')), /a.png, which is outside/);
  });
});
