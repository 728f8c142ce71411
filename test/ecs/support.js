import fc from 'fast-check';

export function forAll(arbitrary, predicate, numRuns = 100) {
  fc.assert(fc.property(arbitrary, predicate), { seed: 2026, numRuns });
}

/** Lists of `{ op, pick, value }`. `pick` chooses among the handles so far, dead ones included. */
export function operations(ops, value = fc.integer({ min: -99, max: 99 })) {
  const operation = fc.record({ op: fc.constantFrom(...ops), pick: fc.nat(999), value });
  return fc.array(operation, { maxLength: 150, size: 'max' });
}

export const listOf = ({ count, indices }) => [...indices.subarray(0, count)];

export const kindsOf = (changes) =>
  new Map(listOf(changes).map((index, i) => [index, changes.kinds[i]]));

export const ascending = (a, b) => a - b;
