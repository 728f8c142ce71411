import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Scatter } from '../../../src/features/scatter/components.ts';
import { findSpots, SPOT } from '../../../src/features/scatter/placement.ts';

function scatter(values, site) {
  const spots = findSpots(Scatter.create(values), {
    origin: [0, 2, 0],
    grounds: [],
    free: [],
    ...site,
  });
  return Array.from({ length: spots.length / SPOT }, (_, i) => [
    ...spots.slice(i * SPOT, (i + 1) * SPOT),
  ]);
}

describe('scattered places', () => {
  it('cover the area evenly, with the whole range of scales and angles', () => {
    const spots = scatter({ count: 4000, area: '40 20', scale: '1 3', yaw: 90, sink: 0.5 });
    const ranges = [
      [-20, 20],
      [1.5, 1.5],
      [-10, 10],
      [-Math.PI / 4, Math.PI / 4],
      [1, 3],
    ];
    ranges.forEach(([least, most], i) => {
      const values = spots.map((spot) => spot[i]).sort((a, b) => a - b);
      for (const share of [0, 0.25, 0.5, 0.75, 0.9999]) {
        const miss = values[Math.floor(share * 4000)] - (least + (most - least) * share);
        assert.ok(Math.abs(miss) <= (most - least) * 0.03, `number ${i} at ${share}`);
      }
    });
  });

  it('follow the seed, and stay put when a clearing is added', () => {
    const spots = scatter({ seed: 1 });
    assert.deepEqual(scatter({ seed: 1 }), spots);
    for (const seed of [2, 1.5]) assert.notDeepEqual(scatter({ seed })[0], spots[0]);
    const cleared = scatter({ seed: 1 }, { free: [{ from: [0, 0], to: [0, 0], radius: 12 }] });
    const kept = spots.filter(([x, , z]) => Math.hypot(x, z) >= 12);
    assert.ok(kept.length < 95);
    assert.deepEqual([cleared.length, cleared.slice(0, kept.length)], [100, kept]);
  });

  it('keep their spacing, and off paths and steep or missing ground', () => {
    const heightAt = (x, z) => (z > 20 ? NaN : Math.max(0, x - 10) * 2);
    const grounds = [{ heightAt, min: [-30, -30], max: [30, 30] }];
    const free = [{ from: [-20, -40], to: [-20, 40], radius: 3 }];
    const holds = (seed, spacing) => {
      const spots = scatter({ seed, spacing, count: 60, maxSlope: 40 }, { grounds, free });
      assert.equal(spots.length, 60);
      spots.forEach(([x, y, z], i) => {
        assert.ok(x < 10 && y === 0 && z <= 20 && Math.abs(x + 20) >= 3 - 1e-4);
        for (const [a, , b] of spots.slice(0, i))
          assert.ok(Math.hypot(a - x, b - z) >= spacing - 1e-4);
      });
    };
    fc.assert(fc.property(fc.nat(1e6), fc.nat(3), holds), { seed: 8, numRuns: 30 });
  });
});
