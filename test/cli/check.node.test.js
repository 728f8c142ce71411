import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { attributesOf, tags } from '../../scripts/lib/declared-tags.js';
import { expectMistakes, mistakesIn, world } from './support.js';

const rule = (attributes) => `<game-mesh id="box"><game-on ${attributes}></game-on></game-mesh>`;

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
      .filter(({ name }) => name !== 'game-on' && name !== 'game-item')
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
    'a prefab inside itself': [
      '<game-prefab name="a"><game-mesh prefab="a"></game-mesh></game-prefab>',
      /prefab-cycle/,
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
