import { mat4 } from 'gl-matrix';
import { Frustum, withRoom } from '../../math/index.ts';
import type { Device, DrawContext, GpuBuffer, Pass, VertexLayout } from '../../render.ts';
import { type Clipmap, TILE_CELLS, TILE_FLOATS, tileIndices } from './clipmap.ts';
import type { TerrainCover } from './components.ts';
import type { PlacedGround } from './ground.ts';

export const tileLayouts: VertexLayout[] = [
  {
    stride: TILE_FLOATS * 4,
    perInstance: true,
    attributes: [{ location: 0, format: 'float32x3', offset: 0 }],
  },
];

const TILE_SLOT = 0;
const INDICES = tileIndices();
const toClip = new Float32Array(16);

/** Draws those of a clipmap's tiles that a view sees, in one call. */
export class Tiles {
  readonly #device: Device;
  readonly #indices: GpuBuffer;
  readonly #frustum = new Frustum();
  readonly #box = new Float32Array(6);
  /** One for each view of a frame, since a buffer is written only once in a frame. */
  readonly #buffers: (GpuBuffer | undefined)[] = [];
  #views = 0;
  #seen = new Float32Array(1024 * TILE_FLOATS);

  constructor(gpu: DrawContext) {
    this.#device = gpu.device;
    this.#indices = gpu.buffer('index', INDICES);
  }

  /** Begins a frame, in which every tile lies within the heights of the ground and its cover. */
  begin({ heightmap, size }: PlacedGround, cover: TerrainCover | undefined): void {
    const box = this.#box;
    this.#views = 0;
    // Rounded, so that one landscape at two resolutions is culled alike.
    box[1] = (Math.floor(heightmap.least * 16) / 16) * size[1];
    box[4] = (Math.ceil(heightmap.greatest * 16) / 16) * size[1];
    if (cover) box[4] += cover.thickness;
  }

  draw(
    pass: Pass,
    clipmap: Clipmap,
    size: readonly number[],
    toWorld: Float32Array,
    viewProjection: Float32Array,
  ): void {
    this.#frustum.set(mat4.multiply(toClip, viewProjection, toWorld));
    const floats = this.#cull(clipmap, size);
    if (floats === 0) return;
    const view = this.#views++;
    let buffer = this.#buffers[view];
    if (!buffer || buffer.byteLength < floats * 4) {
      buffer?.destroy();
      buffer = this.#buffers[view] = this.#device.createBuffer('vertex', this.#seen.byteLength);
    }
    buffer.write(0, this.#seen, 0, floats);
    pass.setVertexBuffer(TILE_SLOT, buffer);
    pass.setIndexBuffer(this.#indices, 'uint16');
    pass.drawIndexed(INDICES.length, floats / TILE_FLOATS);
  }

  destroy(): void {
    for (const buffer of this.#buffers) buffer?.destroy();
  }

  #cull({ tiles, count, x, z }: Clipmap, size: readonly number[]): number {
    const box = this.#box;
    const seen = (this.#seen = withRoom(this.#seen, count * TILE_FLOATS));
    let floats = 0;
    for (let at = 0; at < count * TILE_FLOATS; at += TILE_FLOATS) {
      const side = tiles[at + 2] * TILE_CELLS;
      box[0] = (tiles[at] / x.cells - 0.5) * size[0];
      box[2] = (tiles[at + 1] / z.cells - 0.5) * size[2];
      box[3] = box[0] + (side / x.cells + x.slack) * size[0];
      box[5] = box[2] + (side / z.cells + z.slack) * size[2];
      if (!this.#frustum.touches(box, 0)) continue;
      for (let i = 0; i < TILE_FLOATS; i++) seen[floats++] = tiles[at + i];
    }
    return floats;
  }
}
