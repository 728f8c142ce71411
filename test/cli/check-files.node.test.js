import { describe, it } from 'node:test';
import { GltfBuilder } from '../support/gltf.js';
import { expectMistakes, world } from './support.js';

const script = '<script type="module" src="game.js"></script>';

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

  it('finds the names that a model lacks', () => {
    const model = new GltfBuilder();
    model.add('nodes', { name: 'Hand' });
    model.add('animations', { name: 'Run' });
    model.add('animations', {});
    model.json.extensions = { KHR_materials_variants: { variants: [{}] } };
    const markup = `<game-model src="a.glb" animation="animation_1"><game-mesh attach="Hand"></game-mesh></game-model>
      <game-model src="a.glb" animation="run" variant="Red"><game-mesh attach="Hnad"></game-mesh></game-model>
      <game-model src="a.glb" animation variant="variant_0"></game-model>`;
    return expectMistakes(
      { 'index.html': world(markup), 'a.glb': model.glb() },
      /:3 unknown-clip .*Did you mean "Run"/,
      /:3 unknown-variant/,
      /:3 unknown-node .*Did you mean "Hand"/,
    );
  });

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

  it('reads a script that lies beside the engine', () =>
    expectMistakes({
      'index.html': script + world('<game-mesh shy></game-mesh>'),
      'game.js': "defineComponent({ name: 'shy' });",
      'game-elements.js': '',
      'chunks/core.js': '',
    }));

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

describe('check, of compound fields', () => {
  it('knows the parts of a struct, and the items of a list', () =>
    expectMistakes(
      {
        'index.html': `${script}${world(`<game-mesh patrol patrol-gait-speed="2" patrol-odd-part>
          <game-item of="patrol-stops" point="1 2 3"></game-item><game-item of="patrol-odd" any></game-item>
          <game-item of="patrol-stops" piont="1 2 3"></game-item>
          <game-item of="patrol-stops" point="1"></game-item>
          <game-item of="patrol-stpos" point="1 2 3"></game-item>
          <game-item of="color"></game-item></game-mesh>`)}`,
        'game.js': `defineComponent({ name: 'patrol', fields: {
          stops: field.list(field.struct({ point: field.vector() })),
          gait: field.struct({ speed: field.number() }),
          odd: field.struct({ part: custom(), other: field.flag() }),
        } });`,
      },
      /:4 unknown-attribute .*"point"/,
      /:5 invalid-value .*three numbers/,
      /:6 unknown-attribute .*"patrol-stops"/,
      /:7 invalid-value .*no list of structs/,
    ));
});

describe('check, of stories', () => {
  const main = 'INCLUDE parts/inn.ink\nVAR gold = 1\n-> inn\n== road ==\n= fork\nOn.\n-> END';

  it('finds an Ink error in the file and line that has it', () =>
    expectMistakes(
      {
        'index.html': world('<game-dialog src="tale/main.ink"></game-dialog>'),
        'tale/main.ink': main,
        'tale/parts/inn.ink': '== inn ==\nHello.\n-> raod',
      },
      /^tale.parts.inn.ink:3 invalid-story .*raod/,
    ));

  it('finds an unknown knot', () =>
    expectMistakes(
      {
        'index.html': world(`<game-dialog src="main.ink" knot="road.fork"></game-dialog>
          <game-dialog src="main.ink" knot="ínn"></game-dialog>`),
        'main.ink': main,
        'parts/inn.ink': '== inn ==\n-> road',
      },
      /^index.html:3 unknown-knot .*"inn"/,
    ));

  it('compiles a story that no tag names, but not its parts by themselves', () =>
    expectMistakes(
      {
        'main.ink': main,
        'parts/inn.ink': '== inn ==\n{gold}\n-> road',
        'z.ink': '\nINCLUDE gone.ink',
      },
      /^z.ink:2 invalid-story .*gone.ink/,
    ));
});
