import { test } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { IndexSet } from '../../src/features/transform/index-set.ts';
import { NO_NODE, Tree } from '../../src/math/tree.ts';

const NODES = 12;
const node = fc.nat(NODES - 1);
const check = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 200 });

test('a tree agrees with a table of parents, and never forms a cycle', () => {
  check(
    fc.array(fc.tuple(node, fc.oneof(node, fc.constant(NO_NODE))), { maxLength: 60 }),
    (moves) => {
      const tree = new Tree();
      const parents = new Array(NODES).fill(NO_NODE);
      const isWithin = (at, root) => at !== NO_NODE && (at === root || isWithin(parents[at], root));
      for (const [child, parent] of moves) {
        parents[child] = NO_NODE;
        const isAllowed = !isWithin(parent, child);
        if (isAllowed) parents[child] = parent;
        expect(tree.setParent(child, parent)).to.equal(isAllowed);
      }
      for (const root of parents.keys()) {
        const walked = [];
        for (let at = root; at !== NO_NODE; at = tree.next(at, root)) {
          if (at !== root) expect(walked).to.include(parents[at]);
          walked.push(at);
        }
        expect(walked).to.have.members(
          [...parents.keys()].filter((other) => isWithin(other, root)),
        );
      }
    },
  );
});

test('an index set agrees with a Set', () => {
  check(fc.array(fc.option(fc.nat(300), { freq: 10 }), { maxLength: 80 }), (steps) => {
    const [set, model] = [new IndexSet(), new Set()];
    for (const index of steps) {
      if (index !== null) expect(set.has(index)).to.equal(model.has(index));
      for (const each of [set, model]) each[index === null ? 'clear' : 'add'](index);
    }
    expect([...set.items.subarray(0, set.count)]).to.deep.equal([...model]);
  });
});
