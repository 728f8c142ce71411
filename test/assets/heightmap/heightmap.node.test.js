import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { encode } from 'fast-png';
import { heightmapOf, sampleAt } from '../../../src/assets/heightmap/heightmap.ts';
import { loadHeightmap } from '../../../src/assets/heightmap/load-heightmap.ts';

const load = (png) => loadHeightmap(encode(png), { url: 'map.png' });

test('repair keeps sound samples, and stays within their range', () => {
  const sample = fc.oneof(
    fc.integer({ min: -9000, max: 9000 }),
    fc.constantFrom(NaN, Infinity, -Infinity, -3.4e38, 1e6),
  );
  const side = fc.integer({ min: 2, max: 6 });
  const pixels = fc.array(sample, { minLength: 36, maxLength: 36 });
  fc.assert(
    fc.property(side, side, pixels, (width, height, all) => {
      const given = all.slice(0, width * height);
      const sound = given.filter((value) => Math.abs(value) <= 9000);
      const map = heightmapOf(width, height, (x, y) => given[y * width + x]);
      assert.equal(map.repaired, given.length - sound.length);
      assert.ok(map.samples.every(Number.isFinite));
      if (sound.length === 0) return;
      assert.deepEqual([map.least, map.greatest], [Math.min(...sound), Math.max(...sound)]);
      given.forEach((value, i) => {
        const found = sampleAt(
          map,
          (i % width) / (width - 1),
          Math.floor(i / width) / (height - 1),
        );
        if (sound.includes(value)) assert.ok(Math.abs(found - value) < 1e-6);
      });
    }),
    { seed: 8 },
  );
});

test('a map with no sound sample is flat', () => {
  assert.deepEqual([...heightmapOf(1, 1, () => NaN).samples], [0, 0, 0, 0]);
});

for (const channels of [1, 2, 3, 4]) {
  test(`a PNG of ${channels} channels keeps all 16 bits`, async () => {
    const values = [0, 30001, 30002, 65535];
    const data = Uint16Array.from(values.flatMap((value) => [value, 7, 8, 9].slice(0, channels)));
    const { samples } = await load({ width: 2, height: 2, depth: 16, channels, data });
    assert.deepEqual(
      Array.from(samples, (sample) => Math.round(sample * 65535)),
      [0, 30002, 30001, 65535],
    );
  });
}

test('a PNG may have a palette, and several pixels in a byte', async () => {
  const palette = [
    [0, 9, 9],
    [51, 9, 9],
    [255, 9, 9],
  ];
  const data = Uint8Array.of(0b00_01_10_00, 0b10_10_00_00);
  const { samples } = await load({ width: 3, height: 2, depth: 2, channels: 1, data, palette });
  assert.deepEqual(
    Array.from(samples, (sample) => Math.round(sample * 255)),
    [0, 255, 51, 255, 255, 0],
  );
});

test('a PNG that claims to be huge is refused before it is unpacked', async () => {
  const bytes = encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(0) });
  new DataView(bytes.buffer, bytes.byteOffset).setUint32(16, 1e6);
  await assert.rejects(loadHeightmap(bytes, { url: 'map.png' }), { code: 'too-large' });
});
