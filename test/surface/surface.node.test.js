import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { packageUnderTest } from './built-package.js';
import { lostFacts } from './facts.js';
import { readSurface } from './read/surface.js';
import { readRecord } from './release.js';
import { lostTypes } from './types/check.js';

const built = packageUnderTest();

/** The diff of `deepEqual` would cut a long list short. */
const assertNothingLost = (lost) =>
  assert.ok(lost.length === 0, ['The last release had these:', ...lost].join('\n'));

/** Had the release had one of these, the build would have lost it. */
const losses = {
  'a removed tag': ['game-gone', 'tag'],
  'a removed attribute': ['game-mesh', 'attribute gone = 1'],
  'a changed default': ['game-mesh', 'attribute roughness = 0'],
  'a narrowed range': ['game-mesh', 'range roughness -Infinity 1'],
  'a removed choice': ['game-mesh', 'choice shape gone'],
  'an attribute that sanitisers no longer allow': ['game-mesh', 'allowed gone'],
  'a removed method': ['game-world', 'method gone'],
  'a property that can no longer be set': ['game-world', 'property ready settable'],
  'a removed event': ['engine', 'event game-no-such-event'],
  'a removed code': ['engine', 'code no-such-code'],
  'a removed code of the checker': ['checker', 'code no-such-code'],
  'a removed rule event': ['rules', 'event gone'],
  'a removed deed': ['rules', 'deed gone'],
  'a removed CSS part': ['css', 'part gone'],
  'a removed CSS property': ['css', 'property --game-gone'],
  'a removed entry': ['game-elements/gone', 'entry dist/gone.js'],
  'a removed export': ['game-elements/engine', 'export gone function'],
  'a removed command': ['command-line', 'call gone'],
  'a removed flag': ['command-line', 'call pack --gone'],
  'a flag that no longer takes a value': ['command-line', 'call pack --force=0'],
};

describe('the surface of the last release', () => {
  let surface;

  before(async () => {
    // The readers must look for the losses too, to show that they do not just repeat the record.
    const sought = readRecord('surface');
    for (const [owner, fact] of Object.values(losses)) (sought[owner] ??= []).push(fact);
    surface = await readSurface(built, sought);
  });

  it('is all in the build', () => {
    assertNothingLost(lostFacts(readRecord('surface'), surface));
  });

  it('keeps its types', () => {
    assertNothingLost(lostTypes(readRecord('types'), built));
  });

  for (const [name, [owner, fact]] of Object.entries(losses)) {
    it(`reports ${name}`, () => {
      assert.deepEqual(lostFacts({ [owner]: [fact] }, surface), [`${owner}: ${fact}`]);
    });
  }

  it('may gain a setter or a wider range', () => {
    const smaller = { 'game-mesh': ['property color', 'range roughness 0.2 0.8'] };
    assert.deepEqual(lostFacts(smaller, surface), []);
  });
});
