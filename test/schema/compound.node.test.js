import { test } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { describe } from '../../scripts/lib/declared-tags.js';
import { declare, prefixedSlots, storedValues } from '../../src/schema/declaration.ts';
import { Rejection } from '../../src/schema/field.ts';
import { allParts, partAt, withPart } from '../../src/schema/parts.ts';
import * as field from '../../src/schema/types/index.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 9, numRuns: 80 });
const whole = fc.integer({ min: -99, max: 99 });

/** A random field, nested up to three deep, with a value that it accepts. */
function sample(depth) {
  const leaf = fc.oneof(
    whole.map((value) => ({ type: field.number(), value })),
    fc.boolean().map((value) => ({ type: field.flag(), value })),
    fc.tuple(whole, whole, whole).map((value) => ({ type: field.vector(), value })),
    fc.array(whole).map((value) => ({ type: field.list(field.number()), value })),
  );
  return depth === 0 ? leaf : fc.oneof(leaf, compound(depth));
}

function compound(depth) {
  const group = (...keys) =>
    fc.dictionary(fc.constantFrom(...keys), sample(depth - 1), { minKeys: 1 }).map((parts) => {
      const pick = (name) => Object.entries(parts).map(([key, part]) => [key, part[name]]);
      return { fields: Object.fromEntries(pick('type')), value: Object.fromEntries(pick('value')) };
    });
  return fc.oneof(
    group('a', 'bC').map(({ fields, value }) => ({ type: field.struct(fields), value })),
    fc.tuple(group('a', 'd'), group('e'), fc.constantFrom(0, 1)).map(([one, two, i]) => ({
      type: field.variant({ one: one.fields, two: two.fields }),
      value: { type: ['one', 'two'][i], ...[one, two][i].value },
    })),
  );
}

test('a compound value reads back, also through JSON', () => {
  check(compound(3), ({ type, value }) => {
    const read = type.toValue(type.parse(value));
    expect(read).to.deep.equal(value);
    expect(type.parse(JSON.parse(JSON.stringify(read)))).to.deep.equal(value);
  });
});

test('any input is rejected or gives a whole value', () => {
  const nearly = fc.dictionary(fc.constantFrom('a', 'bC', 'type', 'toString'), fc.anything());
  check(compound(2), fc.oneof(fc.anything(), nearly), ({ type }, input) => {
    const stored = type.parse(input);
    if (stored instanceof Rejection) expect(stored.hint).to.be.a('string');
    else expect(type.parse(type.toValue(stored))).to.deep.equal(stored);
  });
});

test('every part has one attribute, which spells its path', () => {
  check(compound(3), ({ type }) => {
    const slots = prefixedSlots(declare({ name: 'w', fields: { top: type } })).slice(2);
    const names = allParts(type).map(({ path }) => `w-top-${path.join('-')}`);
    expect(slots.map(({ attribute }) => attribute)).to.deep.equal(
      names.map((name) => name.replaceAll('bC', 'b-c')),
    );
    expect(new Set(names).size).to.equal(names.length);
  });
});

test('setting a part changes that part alone, in a new value', () => {
  check(compound(3), fc.nat(), ({ type, value }, pick) => {
    const leaves = allParts(type).filter(({ path }) => {
      const { kind } = partAt(type, value, path)?.field ?? { kind: 'struct' };
      return kind !== 'struct' && kind !== 'variant';
    });
    const chosen = leaves[pick % leaves.length];
    const before = JSON.stringify(value);
    const after = withPart(value, chosen.path, 'new');
    for (const leaf of leaves) {
      const expected = leaf === chosen ? 'new' : partAt(type, value, leaf.path).value;
      expect(partAt(type, after, leaf.path).value).to.equal(expected);
    }
    expect(JSON.stringify(value)).to.equal(before);
  });
});

test('stored values share nothing with the defaults', () => {
  const objects = (value) =>
    typeof value === 'object' ? [value, ...Object.values(value).flatMap(objects)] : [];
  check(compound(3), ({ type }) => {
    const { top } = storedValues(declare({ name: 'w', fields: { top: type } }));
    expect(top).to.deep.equal(type.default);
    expect(objects(top).filter((each) => objects(type.default).includes(each))).to.deep.equal([]);
  });
});

test('a declaration that cannot work says why', () => {
  const n = field.number();
  const refusals = [
    [() => field.struct({}), 'needs a field'],
    [() => field.struct({ time: 3 }), 'make the field "time" with a field type'],
    [() => field.variant({}), 'needs a name'],
    [() => field.variant({ Big: {} }), 'kebab-case'],
    [() => field.variant({ a: { type: n } }), '"type" holds the name'],
    [() => field.variant({ a: { x: n }, b: { x: field.text() } }), '"x" is of another type in "b"'],
    [() => field.variant({ a: {} }, { default: 'b' }), 'The default "b" is not a'],
    [() => field.list(field.variant({ a: {} })), 'put it in a struct'],
    [() => field.list(field.struct({ of: n })), 'cannot have a field "of"'],
    [() => field.optional(field.struct({ n })), 'cannot be optional'],
    [() => declare({ name: 'w', fields: { aB: n, a: field.struct({ b: n }) } }), '"w-a-b"'],
  ];
  for (const [make, cause] of refusals) expect(make).to.throw(TypeError, cause);
});

test('the manifest and the reference list each part, with its type and default', () => {
  const ammo = field.variant({ bullet: {}, rocket: { blast: field.number({ default: 2 }) } });
  const fields = { ammo, recoil: field.struct({ kick: field.vector() }) };
  const rows = prefixedSlots(declare({ name: 'w', fields })).map(describe);
  const union = "{ type: 'bullet' } | { type: 'rocket'; blast: number }";
  expect(rows.map((row) => [row.name, row.type, row.default, row.isAlias])).to.deep.equal([
    ['w', union, 'bullet', false],
    ['w-ammo', union, 'bullet', true],
    ['w-ammo-blast', 'number', '2', false],
    ['w-recoil', '{ kick: [number, number, number] }', '', false],
    ['w-recoil-kick', '[number, number, number]', '0 0 0', false],
  ]);
});
