import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { tags } from '../../scripts/lib/declared-tags.js';
import { attributesOf } from '../../scripts/lib/manifest.js';
import { mistakesIn } from './support.js';

/** The markup begins on line 2. */
const world = (markup, attributes = '') => `<game-world ${attributes}>\n${markup}\n</game-world>`;
const rule = (attributes) => `<game-mesh id="box"><game-on ${attributes}></game-on></game-mesh>`;
const script = '<script type="module" src="game.js"></script>';

async function expectMistakes(files, ...patterns) {
  const found = await mistakesIn(typeof files === 'string' ? { 'index.html': files } : files);
  assert.equal(found.length, patterns.length, found.join('\n'));
  patterns.forEach((pattern, index) => assert.match(found[index], pattern));
}

/** Each row is the markup of a world, and the one mistake in it. */
function itFinds(rows) {
  for (const [title, [markup, pattern]] of Object.entries(rows)) {
    it(`finds ${title}`, () =>
      expectMistakes(world(markup), new RegExp(`^index.html:2 ${pattern.source}`)));
  }
}

describe('check, of tags', () => {
  itFinds({
    'an unknown tag': ['<game-mseh></game-mseh>', /unknown-tag .*"game-mesh"/],
    'a misspelled attribute': [
      '<game-mesh colour="red"></game-mesh>',
      /unknown-attribute .*"color"/,
    ],
    'an attribute like no other': [
      '<game-mesh wobbliness></game-mesh>',
      /unknown-attribute .*data-/,
    ],
    'a bad choice': ['<game-mesh shape="shpere"></game-mesh>', /invalid-value .*"sphere"/],
    'a bad value of an extension': ['<game-scene gravity="down"></game-scene>', /invalid-value/],
    'a bad value of a plain tag': [
      '<game-action name="a" keys="j"></game-action>',
      /invalid-value .*KeyJ/,
    ],
    'a repeated attribute': ['<game-mesh scale="1" scale="2"></game-mesh>', /repeated-attribute/],
    'an unclosed tag': ['<game-mesh>', /unclosed-tag .*<\/game-mesh>/],
    'a self-closed tag': ['<game-mesh color="red" />', /self-closed-tag/],
  });

  it('knows every declared tag and attribute', () => {
    const markup = tags
      .filter(({ name }) => name !== 'game-on')
      .flatMap((tag) => attributesOf(tag).map(({ name }) => `<${tag.name} ${name}></${tag.name}>`));
    assert.ok(markup.length > 500);
    return expectMistakes(world(markup.join('\n')));
  });

  it('accepts what the runtime reads as meant, and what frameworks write', () =>
    expectMistakes(
      world(`<p><game-mesh size=“1 2 3” position="−1 0 0" body="false" data-x class="a" onclick="f()"
        :color="tint" v-if="shown" scale="{{ size }}"></game-mesh><br></p>`),
    ));

  it('finds a tag outside any world, and a paragraph that ends one', () =>
    expectMistakes(
      `<p>${world('<p></p>')}</p>\n<game-entity><game-mesh></game-mesh></game-entity>
      <template><game-mesh></game-mesh></template>`,
      /:2 unclosed-tag <p> ends/,
      /:4 no-world <game-entity>/,
    ));

  it('counts lines in UTF-16 with any line ending', () =>
    expectMistakes(
      { 'a.html': Buffer.from('\ufeff\r\n\r<game-mesh\n  size="big" />', 'utf16le') },
      /^a.html:4 invalid-value/,
    ));

  it('gets through any jumble of markup', () => {
    const pieces =
      `<game-world> </game-world> <game-on <game-scene <game-mesh <game-prefab <script> </script>
      <base <game-hud> > /> " = src= href= a.html index.html % %2F // # prefab= do= goto set-attribute
      event=start target= attribute= name= __proto__ constructor follow= ( \\`.split(/\s+/);
    const jumble = fc.array(fc.tuple(fc.constantFrom(...pieces), fc.constantFrom('', ' ')), {
      maxLength: 40,
      size: 'max',
    });
    const property = fc.asyncProperty(jumble, async (parts) => {
      const text = parts.flat().join('');
      const found = await mistakesIn({ 'index.html': world(text), 'a.html': text });
      for (const mistake of found) assert.match(mistake, /^\w+\.html:[1-3] [a-z-]+ \S/);
    });
    return fc.assert(property, { seed: 10, numRuns: 150 });
  });
});

describe('check, of names', () => {
  itFinds({
    'a reference to nothing': [
      '<game-mesh id="hero" chase="#heor"></game-mesh>',
      /missing-reference .*"#hero"/,
    ],
    'one in a list': [
      '<game-mesh id="a" path="#a, #far"></game-mesh>',
      /missing-reference .*"far"/,
    ],
    'one into another scene': [
      '<game-scene><game-camera look-at="#a"></game-camera></game-scene><game-scene><game-mesh id="a"></game-mesh></game-scene>',
      /missing-reference .*its scene/,
    ],
    'an unknown prefab': [
      '<game-prefab name="lamp"></game-prefab><game-mesh prefab="lmap"></game-mesh>',
      /unknown-prefab .*"lamp"/,
    ],
    'a variable that a HUD shows': [
      '<game-var name="coins"></game-var><game-hud><b data-var="coin"></b></game-hud>',
      /unknown-variable .*"coins"/,
    ],
    'a rule with no event': [rule('do="remove"'), /invalid-rule .*needs an event/],
    'a rule with no name': [
      rule('event="signal" do="remove"'),
      /invalid-rule .*name of its signal/,
    ],
    'an unknown deed': [rule('event="start" do="remvoe"'), /invalid-rule .*"remove"/],
    'a missing target': [
      rule('event="start" do="hide" target="#bx"'),
      /missing-reference .*"#box"/,
    ],
    'a target with no #': [rule('event="start" do="hide" target="box"'), /invalid-rule .*"#box"/],
    'a rule of the world with no target': [
      '<game-on event="start" do="hide"></game-on>',
      /invalid-rule .*needs a target/,
    ],
    'a scene that a rule goes to': [rule('event="start" do="goto" target="win"'), /unknown-scene/],
    'a prefab that a rule spawns': [rule('event="start" do="spawn" value="orc"'), /unknown-prefab/],
    'a variable that a rule adds to': [
      rule('event="start" do="add" target="hp"'),
      /unknown-variable/,
    ],
    'a push with no vector': [
      rule('event="start" do="push" value="up"'),
      /invalid-rule .*three numbers/,
    ],
    'a bad value that a rule sets': [
      rule('event="start" do="set-attribute" attribute="color" value="rde"'),
      /invalid-value .*"red"/,
    ],
  });

  it('finds an unknown first scene, and keeps worlds apart', () =>
    expectMistakes(
      `${world('<game-scene name="cave"></game-scene>')}\n${world('<game-scene name="menu"></game-scene>', 'scene="cave"')}`,
      /:4 unknown-scene .*It has menu/,
    ));

  it('accepts a name that a script may make, or that a rule sets', () =>
    expectMistakes(`<script>hero.id = 'hero';</script>
      ${world(`<game-camera follow="#hero"></game-camera>${rule('event="start" do="set" target="hp"')}
        <game-on event="change" name="hp" do="restart"></game-on>`)}`));
});

describe('check, of files', () => {
  it('finds missing files, also where only the case is wrong', () =>
    expectMistakes(
      {
        'index.html': `<link rel="stylesheet" href="stlye.css">${world(
          `<game-mesh texture="Art/wall.png"></game-mesh>
          <game-mesh texture="art/my wall é.png?v=2"></game-mesh><game-mesh texture="/art/wall.png"></game-mesh>
          <game-sound src="https://example.com/a.ogg"></game-sound>
          <game-scene sky="art"></game-scene>`,
          'poster="poster.jpg"',
        )}`,
        'art/wall.png': '',
        'art/my wall é.png': '',
        'style.css': '',
      },
      /:1 missing-file .*"style.css"/,
      /:1 missing-file .*poster/,
      /:2 missing-file .*"art"\? Hosts/,
      /:5 missing-file .*folder/,
    ));

  it('follows a model to its own files', () =>
    expectMistakes(
      {
        'index.html': world('<game-model src="m/a.gltf"></game-model>'),
        'm/a.gltf': JSON.stringify({
          buffers: [{ uri: 'a.bin' }],
          images: [{ uri: 'C:\\art\\skin.png' }],
        }),
        'm/skin.png': '',
      },
      /:2 missing-file a.gltf names "a.bin"/,
    ));

  it('checks a scene file as part of its page, with URLs of its own', () =>
    expectMistakes(
      {
        'index.html': world(
          '<game-prefab name="orc" src="levels/orc.html"></game-prefab><game-scene src="levels/one.html"></game-scene>',
        ),
        'levels/orc.html': '<game-mesh id="head" texture="skin.png" />',
        'levels/one.html': `<game-mesh prefab="orc" chase="#head" />
          <game-mesh prefab="ork" onclick="f()" />
          <game-hud><img src="a.png"></game-hud>`,
        'levels/skin.png': '',
      },
      /^levels.one.html:2 unknown-prefab/,
      /^levels.one.html:2 unsafe-attribute/,
      /^levels.one.html:3 unknown-tag <img>/,
    ));

  it('finds files that include each other, and does not guess at the names in them', () =>
    expectMistakes(
      {
        'index.html': world(
          '<game-scene src="a.html"><game-mesh chase="#later"></game-mesh></game-scene>',
        ),
        'a.html': '<game-scene src="b.html" />',
        'b.html': '<game-scene src="a.html" />',
      },
      /^b.html:1 invalid-scene-file/,
    ));

  it('checks a scene file that no page names, but not the names that a page may give it', () =>
    expectMistakes(
      { 'spare.html': '<game-mesh prefab="orc" sacle="2" />' },
      /unknown-attribute .*"scale"/,
    ));

  it('reads the HTML blocks of Markdown, whose files need not exist', () => {
    const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
    const blocks = [
      fence(
        'html',
        '<game-model src="any.glb" fuse="3"></game-model>\n<game-mesh fuse="soon"></game-mesh>',
      ),
      fence('js', "defineComponent({ name: 'fuse', fields: { seconds: field.number() } });"),
      fence('text', '<game-nonsense>'),
    ];
    return expectMistakes(
      { 'post.md': `# Title\n\n${blocks.join('\n')}` },
      /^post.md:5 invalid-value/,
    );
  });
});

describe('check, of what scripts declare', () => {
  it('reads components, extensions, passes, machines and deeds, and runs nothing', () =>
    expectMistakes(
      {
        'index.html': `${script}${world(
          `<game-scene deadline="9" ink ink-width="2"><game-mesh fuse="3" fuse-kind="slow" gate="open"></game-mesh>
          <game-on event="start" do="explode"></game-on>
          <game-mesh fuse="-1"></game-mesh>
          <game-mesh fuse-kidn="slow"></game-mesh>
          <game-mesh gate="ajar"></game-mesh>
          <game-mesh deadline="9"></game-mesh></game-scene>`,
        )}`,
        'game.js': `import { defineComponent as define, field } from 'game-elements/engine';
          import './parts/more.js';
          throw new Error('This must not run.');
          const KINDS = ['fast', 'slow'];
          define({ name: 'fuse', fields: { seconds: field.number({ min: 0, max: limit() }), kind: field.choice(KINDS) } });`,
        'parts/more.js': `import * as engine from 'game-elements/engine';
          engine.defineSceneExtension({ name: 'deadline', fields: { seconds: engine.field.number() } });
          engine.defineRenderPass({ name: 'ink', wgsl, fields: { width: custom } });
          engine.defineStateMachine({ name: 'gate', states: { shut: {}, open: {} } });
          engine.defineDeed({ name: 'explode', run() {} });`,
      },
      /:4 invalid-value .*from 0 up/,
      /:5 unknown-attribute .*"fuse-kind"/,
      /:6 invalid-value .*shut or open/,
      /:7 unknown-attribute/,
    ));

  it('takes the names from TypeScript, and from a declaration with computed fields', () =>
    expectMistakes(
      {
        'index.html': `${script}<script type="module" src="/main.ts"></script>
          ${world('<game-mesh fuse-length="3" glow-any wobbliness></game-mesh>')}`,
        'main.ts': "const n: number = 1; defineComponent({ name: 'fuse', fields });",
        'game.js': "defineMaterial({ name: 'glow', fields: { ...shared } });",
      },
      /unknown-attribute .*wobbliness/,
    ));

  it('reports only near misses once a name cannot be read', () =>
    expectMistakes(
      {
        'index.html': script + world('<game-mesh wobbliness colour="red"></game-mesh>'),
        'game.js': 'for (const name of names) defineComponent({ name });',
      },
      /unknown-attribute .*"color"/,
    ));

  it('follows the import map, and finds a missing module', () =>
    expectMistakes(
      {
        'index.html': `<script type="importmap">{ "imports": { "parts/": "./lib/" } }</script>
          <script type="module">import 'parts/a.js';</script>${world('<game-mesh shy></game-mesh>')}`,
        'lib/a.js': "defineComponent({ name: 'shy' });\nimport './b.js';",
      },
      /^lib.a.js:2 missing-file/,
    ));
});
