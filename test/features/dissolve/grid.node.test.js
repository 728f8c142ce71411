import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { Grid } from '../../../src/features/dissolve/grid.ts';

const place = fc.integer({ min: -400, max: 400 }).map((tenths) => tenths / 10);
const point = fc.tuple(place, fc.constant(0), place);
const box = fc
  .tuple(point, fc.constantFrom(0, 1, 5, 90))
  .map(([[x, , z], side]) => [x, 0, z, x + side, 1, z + side]);
const newItem = () => ({ cells: [0, 0, 0, 0], search: 0 });

function isNear([left, , near, right, , far], from, to, reach) {
  return Array.from({ length: 101 }, (_, i) => i / 100).some((share) => {
    const [x, , z] = from.map((start, axis) => start + (to[axis] - start) * share);
    return x > left - reach && x < right + reach && z > near - reach && z < far + reach;
  });
}

it('the grid offers each thing near a line once, wherever things have moved', () => {
  const moves = fc.array(fc.tuple(fc.nat(20), fc.option(box)), { maxLength: 60, size: 'max' });
  const holds = (changes, from, to, reach) => {
    const grid = new Grid();
    const items = Array.from({ length: 21 }, newItem);
    for (const [i, to] of changes) {
      items[i].box = to;
      if (to) grid.put(items[i], to);
      else grid.remove(items[i]);
    }
    const offered = [];
    grid.along({ from, to, radius: reach }, (item) => offered.push(item));
    assert.equal(new Set(offered).size, offered.length);
    for (const item of items) {
      if (!item.box) assert.ok(!offered.includes(item));
      else if (isNear(item.box, from, to, reach)) assert.ok(offered.includes(item));
    }
  };
  const reaches = fc.constantFrom(0, 0.5, 6);
  fc.assert(fc.property(moves, point, point, reaches, holds), { seed: 8, numRuns: 300 });
});

it('the grid copes with absurd places', () => {
  const grid = new Grid();
  for (const x of [NaN, Infinity, 1e30, 3]) grid.put(newItem(), [x, 0, 0, x, 0, 0]);
  let count = 0;
  grid.along({ from: [-1e20, 0, 0], to: [1e20, 0, 0], radius: 1 }, () => count++);
  assert.equal(count, 1);
});
