import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { readSave, SaveError } from '../../../src/game/saves/format.ts';

const text = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');

test('a damaged save is read as it stands or refused by name, and never half read', () => {
  const property = fc.property(
    fc.nat(text.length),
    fc.nat(8),
    fc.json({ maxDepth: 1 }),
    (at, cut, junk) => {
      const damaged = text.slice(0, at) + junk + text.slice(at + cut);
      let save;
      try {
        save = readSave(damaged);
      } catch (error) {
        expect(error).to.be.instanceOf(SaveError);
        return;
      }
      expect(save).to.deep.equal(JSON.parse(damaged));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test('a save that nests without end is refused', () => {
  const root = JSON.parse(`${'{"children":['.repeat(300)}${']}'.repeat(300)}`);
  expect(() => readSave({ ...JSON.parse(text), root })).to.throw(SaveError, 'damaged');
});
