import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { BATCH_FLOATS, SpawnBatches } from '../../../src/features/particles/spawn-batches.ts';

it('batches keep every particle until it expires, in order, in bounded memory', () => {
  const frames = fc.array(fc.nat(300), { maxLength: 200, size: 'max' });
  const holds = (counts, life) => {
    const batches = new SpawnBatches();
    const [from, place] = [new Float32Array(3), new Float32Array(12)];
    counts.forEach((count, time) => {
      batches.expire(time - life);
      batches.add({ count, time, interval: 0, now: time, span: 0, from, place });
      const alive = counts.map(() => 0);
      let serial = batches.data[batches.start * BATCH_FLOATS + 15];
      for (let i = batches.start; i < batches.end; i++) {
        const record = batches.data.subarray(i * BATCH_FLOATS);
        assert.equal(record[15], serial);
        serial += record[11];
        alive[record[3]] += record[11];
      }
      const expected = counts.map((born, at) => (at <= time && at >= time - life ? born : 0));
      assert.deepEqual(alive, expected);
    });
    assert.ok(batches.data.length / BATCH_FLOATS <= 4 * 10 * (life + 1));
  };
  fc.assert(fc.property(frames, fc.nat(8), holds), { seed: 8, numRuns: 30 });
});
