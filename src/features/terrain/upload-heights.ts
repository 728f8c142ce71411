import { type Heightmap, heightmapOf, sampleAt } from '../../core.ts';
import type { DrawContext, Texture } from '../../render.ts';

function within(limit: number, heightmap: Heightmap, gpu: DrawContext): Heightmap {
  const [columns, rows] = [heightmap.columns, heightmap.rows].map((n) => Math.min(n, limit));
  if (columns === heightmap.columns && rows === heightmap.rows) return heightmap;
  const sizes = `${heightmap.columns}×${heightmap.rows}, above this device's limit of ${limit}`;
  gpu.warn('texture-too-large', `A heightmap is ${sizes}. It is drawn at ${columns}×${rows}.`);
  return heightmapOf(columns, rows, (x, y) =>
    sampleAt(heightmap, x / (columns - 1), y / (rows - 1)),
  );
}

/** The samples go up as they lie in memory, so each row of the texture is a column of the map. */
export function uploadHeights(gpu: DrawContext, heightmap: Heightmap): Texture {
  const { device } = gpu;
  const { columns, rows, samples } = within(device.capabilities.maxTextureSize, heightmap, gpu);
  const size = { width: rows, height: columns };
  const texture = device.createTexture({ label: 'heights', format: 'r32float', ...size });
  texture.write({ x: 0, y: 0, ...size }, samples);
  return texture;
}
