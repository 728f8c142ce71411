import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BLUE_NOISE_SIZE as size, blueNoise } from '../../src/render/blue-noise.ts';

it('blue noise has every threshold equally often, spread far more evenly than by chance', () => {
  const tile = blueNoise();
  for (const level of [32, 128, 200]) {
    assert.equal(tile.filter((value) => value < level).length, (level * size * size) / 256);
    const share = level / 256;
    const blocks = new Array((size / 8) ** 2).fill(0);
    tile.forEach((value, cell) => {
      const block = Math.floor(cell / size / 8) * (size / 8) + ((cell % size) >> 3);
      if (value < level) blocks[block]++;
    });
    const variance = blocks.reduce((sum, n) => sum + (n - 64 * share) ** 2, 0) / blocks.length;
    assert.ok(variance < 0.3 * 64 * share * (1 - share), `variance ${variance} at ${level}`);
  }
});
