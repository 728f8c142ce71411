import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Clipmap, TILE_CELLS } from '../../../src/features/terrain/clipmap.ts';

const options = { seed: 8, numRuns: 60 };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const samples = fc.oneof(fc.integer({ min: 2, max: 9000 }), fc.constantFrom(256, 1024, 4096));
const layouts = fc
  .tuple(
    samples,
    samples,
    between(1, 500),
    between(1, 500),
    between(-20, 150),
    between(0, 9),
    between(-20, 150),
  )
  .map(([columns, rows, width, depth, ...focus]) => {
    const clipmap = new Clipmap(columns, rows, width, depth);
    clipmap.layOut(focus, clipmap.levels);
    const tiles = Array.from({ length: clipmap.count }, (_, i) => {
      const [x, z, cell] = clipmap.tiles.subarray(i * 3);
      return { x, z, side: cell * TILE_CELLS };
    });
    return { clipmap, tiles, focus, columns };
  });

const tilesAt = (tiles, x, z) =>
  tiles.filter((t) => x >= t.x && x < t.x + t.side && z >= t.z && z < t.z + t.side);

test('tiles cover the terrain exactly once', () => {
  fc.assert(
    fc.property(layouts, ({ clipmap: { x, z }, tiles }) => {
      const inside = (t) => Math.min(t.side, x.cells - t.x) * Math.min(t.side, z.cells - t.z);
      const area = tiles.reduce((sum, tile) => sum + inside(tile), 0);
      assert.ok(Math.abs(area - x.cells * z.cells) < 1e-6);
      for (const tile of tiles) assert.equal(tilesAt(tiles, tile.x, tile.z).length, 1);
    }),
    options,
  );
});

test('where levels meet, the finer has morphed fully and the coarser not at all', () => {
  let seams = 0;
  fc.assert(
    fc.property(layouts, ({ tiles, focus }) => {
      for (const { x, z, side } of tiles) {
        for (const [dx, dz] of [
          [-1, 0],
          [1, 0],
          [0, -1],
          [0, 1],
        ]) {
          const [edgeX, edgeZ] = [x + (side * (1 + dx)) / 2, z + (side * (1 + dz)) / 2];
          const [other] = tilesAt(tiles, edgeX + dx * 1e-6, edgeZ + dz * 1e-6);
          if (!(other?.side > side)) continue;
          seams++;
          const away = Math.max(Math.abs(edgeX - focus[0]), Math.abs(edgeZ - focus[2]), focus[1]);
          assert.equal(other.side, side * 2);
          assert.ok(away / side >= 6.9 && away / other.side <= 5);
        }
      }
    }),
    options,
  );
  assert.ok(seams > 1000);
});

test('the finest level has a vertex on every sample', () => {
  fc.assert(
    fc.property(layouts, ({ clipmap, columns }) => {
      const perSample = 2 ** (clipmap.levels - 1) / (clipmap.x.uvPerCell * (columns - 1));
      assert.ok(perSample > 0.999 && Math.abs(perSample - Math.round(perSample)) < 1e-6);
    }),
    options,
  );
});

test('4096² samples take the same tiles as 1024²', () => {
  const [small, large] = [1024, 4096].map((side) => new Clipmap(side, side, 200, 200));
  for (const clipmap of [small, large]) clipmap.layOut([33.3, 1, 90.1], clipmap.levels);
  assert.ok(small.count > 500);
  assert.deepEqual(large.tiles, small.tiles);
});
