import { describe, it } from 'node:test';
import { expectMistakes, world } from './support.js';

const script = (src) => `<script type="module" src="${src}"></script>`;
const on = (attributes) => `<game-on ${attributes}></game-on>`;

/** A package as a bundler leaves it, with its component in a chunk. */
const PACKAGE = {
  'node_modules/acme/chunk.js': `import { declareComponent as d, field as f } from 'game-elements/engine';
    var b = d({ name: 'bell', fields: { pitch: f.number({ min: 0 }), sample: f.asset(), tone: odd } });
    export { b as a };`,
  'node_modules/acme/index.js': `import { defineFeature, declareComponent, field, Mesh } from 'game-elements/engine';
    import { a as Bell } from './chunk.js';
    export const Rope = declareComponent({ name: 'rope', fields: { length: field.number() } });
    defineFeature({
      name: 'bells',
      components: [Bell],
      tags: {
        'acme-bell': Bell,
        'acme-rope': { component: Rope, members: { pull() {} } },
        'acme-box': Mesh,
        'acme-notice': { fields: { size: field.number() }, handle() {} },
      },
      events: { peal: {} },
      targets: { belfry: Bell },
      deeds: {
        ring: { value: field.number({ min: 1 }), run() {} },
        push: { fits: (value) => value === 'hard', run() {} },
      },
      load: () => import('./systems.js'),
    });
    throw new Error('This script must not run.');`,
  'node_modules/acme/systems.js': '',
};
const HEAD = `<script type="importmap">{ "imports": { "acme": "./node_modules/acme/index.js" } }</script><script type="module">import 'acme';</script>`;

const RIGHT = `<acme-bell pitch="3" tone-part="x" position="0 1 0" spin>
    ${on('event="peal" do="ring" value="2"')}${on('event="start" do="push" value="hard"')}
  </acme-bell>
  <game-mesh bell="2" bell-pitch="3"></game-mesh><acme-rope length="2" bell></acme-rope>
  <acme-box shape="sphere"></acme-box><acme-notice size="2"></acme-notice>
  <my-panel><game-mesh></game-mesh></my-panel>
  ${on('event="start" do="hide" target="belfry"')}${on('event="start" do="toggle" target="belfry"')}
  ${on('event="start" do="teleport" target="belfry" value="belfry"')}`;

const inPage = (markup, head = HEAD) => ({ ...PACKAGE, 'index.html': head + world(markup) });
const inFile = (markup, head) => ({
  ...inPage('<game-scene src="level.html"></game-scene>', head),
  'level.html': `\n${markup}`,
});

describe("check, of a script's feature", () => {
  const mistakes = {
    'a bad value': ['<acme-bell pitch="-1"></acme-bell>', /invalid-value <acme-bell>/],
    'a misspelt attribute': ['<acme-rope lenght="1"></acme-rope>', /unknown-attribute .*"length"/],
    'a bad value on another tag': ['<game-mesh bell-pitch="x"></game-mesh>', /invalid-value/],
    "a component that is one tag's alone": ['<game-mesh rope></game-mesh>', /unknown-attribute/],
    'a place for a data tag': ['<acme-notice position="0"></acme-notice>', /unknown-attribute/],
    'a missing file': ['<acme-bell sample="dong.ogg"></acme-bell>', /missing-file/],
    'a missing prefab': ['<acme-bell prefab="big"></acme-bell>', /unknown-prefab/],
    'a misspelt tag': ['<acme-bel></acme-bel>', /unknown-tag .*"acme-bell"/],
    'a misspelt event': [on('event="pael" do="restart"'), /invalid-value .*"peal"/],
    'a misspelt deed': [on('event="peal" do="rign"'), /invalid-rule .*"ring"/],
    'an unknown target': [on('event="peal" do="ring" value="1" target="x"'), /or belfry/],
    "a deed's bad value": [on('event="peal" do="ring" value="0" target="belfry"'), /value is "0"/],
  };
  for (const [place, filesWith] of Object.entries({ 'a page': inPage, 'a scene file': inFile })) {
    it(`accepts all that it brings, in ${place}`, () => expectMistakes(filesWith(RIGHT)));

    for (const [title, [markup, pattern]] of Object.entries(mistakes)) {
      it(`finds ${title} in ${place}`, () => expectMistakes(filesWith(markup), pattern));
    }

    const unseen = {
      'on another host': script('https://example.com/acme.js'),
      'left to a bundler': `<script type="module">import 'acme';</script>`,
      'in TypeScript': '<script type="module">const a: A = 1; defineFeature(a);</script>',
      computed: '<script type="module">defineFeature({ name: "bells", ...parts });</script>',
    };
    for (const [title, head] of Object.entries(unseen)) {
      // A deed that shares its name with a built-in one is known only from its script.
      const markup = RIGHT.replace('do="push" value="hard"', 'do="hide"');
      it(`finds nothing in ${place} where the feature is ${title}`, () =>
        expectMistakes(filesWith(markup, head)));
    }
  }

  it("finds a scene file's tag that no script defines, but not one of the page's own", async () => {
    await expectMistakes(inFile('<acme-bell></acme-bell>', ''), /^level.html:2 unknown-tag/);
    await expectMistakes(inPage('<acme-bell></acme-bell>', ''));
  });

  it('finds its tag outside a world, or left open', () =>
    expectMistakes(
      { ...PACKAGE, 'index.html': `${HEAD}<acme-bell></acme-bell>${world('<acme-rope />')}` },
      /:1 no-world <acme-bell>/,
      /:2 self-closed-tag <acme-rope/,
    ));

  const unsure = {
    'assigned again': "let name = 'a'; name = 'shy'; defineComponent({ name });",
    'filled in later': "const all = { name: 'a' }; all.name = 'shy'; defineComponent(all);",
    'hidden by a parameter': "const name = 'a'; names.map((name) => defineComponent({ name }));",
  };
  for (const [title, code] of Object.entries(unsure)) {
    it(`does not trust a variable that is ${title}`, () =>
      expectMistakes(`<script>${code}</script>${world('<game-mesh shyness></game-mesh>')}`));
  }

  it("checks a built-in feature's deed by what the feature says", () =>
    expectMistakes(
      world(`<game-particles>${on('event="start" do="burst" value="many"')}</game-particles>
        ${on('event="start" do="burst"')}`),
      /:2 invalid-rule .*"many"/,
      /:3 invalid-rule .*needs a target/,
    ));
});
