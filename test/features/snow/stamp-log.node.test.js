import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { STAMP_FLOATS, StampLog } from '../../../src/features/snow/stamp-log.ts';

const stampOf = (value) => new Float32Array(STAMP_FLOATS).fill(value);
const out = stampOf(0);

test('a log keeps its latest stamps', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), fc.nat(70), (capacity, count) => {
      const log = new StampLog(capacity);
      for (let i = 0; i < count; i++) log.add(stampOf(i));
      for (let i = Math.max(0, count - capacity); i < count; i++) {
        assert.ok(log.copy(i, out, 0));
        assert.deepEqual([out[0], out[14], out[15]], [i, i, 0]);
      }
    }),
    { seed: 8 },
  );
});

test('stamps fade from when they were made, and a blank log comes to rest', () => {
  const log = new StampLog(4);
  log.add(stampOf(1));
  log.age(100, 0);
  log.age(4, 10);
  log.add(stampOf(2));
  assert.ok(log.copy(0, out, 0) && Math.abs(out[15] - 0.4) < 0.01);
  log.age(7, 10);
  assert.deepEqual([log.copy(0, out, 0), log.copy(1, out, 0)], [false, true]);
  log.age(4, 10);
  const { faded } = log;
  log.age(4, 10);
  assert.equal(log.faded, faded);
});
