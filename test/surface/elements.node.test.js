import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { packageUnderTest } from './built-package.js';
import { namesOf } from './facts.js';
import { readWords } from './read/words.js';
import { readRecord } from './release.js';
import { compile } from './types/compile.js';

const built = packageUnderTest();

describe('the types of elements', () => {
  it('reach a script that imports only the engine, and take in its own', () => {
    const script = readFileSync(new URL('fixtures/engine-only.ts', import.meta.url), 'utf8');
    assert.deepEqual(compile(built, { 'script.ts': script })('script.ts'), []);
  });
});

describe('custom-elements.json', () => {
  const released = readRecord('surface');
  const [{ declarations }] = JSON.parse(readFileSync(built.fileAt('custom-elements.json'))).modules;
  const listed = (key) => declarations.flatMap((each) => each[key] ?? []);
  const missing = (names, key) =>
    names.filter((name) => !listed(key).some((each) => each.name === name));

  it('has the released events and parts', () => {
    assert.deepEqual(missing(namesOf(released, 'engine', 'event'), 'events'), []);
    // That part is named after an id in the page that was recorded.
    assert.deepEqual(missing(namesOf(released, 'css', 'part'), 'cssParts'), ['speaker-keeper']);
  });

  it('has just the custom properties that the build reads', () => {
    const facts = listed('cssProperties').map(({ name }) => `property ${name}`);
    assert.deepEqual(facts.sort(), readWords(built, released).css.sort());
  });

  it('has the released methods of each tag, or of its superclass', () => {
    for (const { tagName, members, superclass } of declarations.filter((each) => each.tagName)) {
      const inherited = declarations.find(({ name }) => name === superclass.name)?.members ?? [];
      const names = [...members, ...inherited].map(({ name }) => name);
      const methods = tagName in released ? namesOf(released, tagName, 'method') : [];
      assert.deepEqual(
        methods.filter((name) => !names.includes(name)),
        [],
        tagName,
      );
    }
  });

  it('explains all that it lists', () => {
    const all = ['attributes', 'members', 'events'].flatMap(listed);
    assert.deepEqual(
      all.filter(({ description }) => !description),
      [],
    );
  });
});
