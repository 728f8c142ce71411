import { makeFinite } from '../../math/index.ts';
import type { Device, GpuBuffer, Texture } from '../../render.ts';
import { C_AT, FADE_STEPS, STAMP_FLOATS, type StampLog } from './stamp-log.ts';

// The `Batch` of lib/stamps.wgsl.
const TERRAIN_SIZE_AT = 0;
const COUNT_AT = 3;
const TEXELS_AT = 4;
const FADE_AT = 6;
const HEADER = 8;
const BATCH = 128;
const data = new Float32Array(HEADER + BATCH * STAMP_FLOATS);

export interface Batch {
  count: number;
  fades: boolean;
  /** In texels, at least those of the largest stamp. */
  width: number;
  height: number;
}

/** Applies the batch that is in the buffer. */
export type Stamper = (batch: Readonly<Batch>) => void;

/** A texture that follows a log of stamps. Its cost follows the area that changes. */
export class StampMap {
  readonly texture: Texture;
  readonly #device: Device;
  readonly #log: StampLog;
  readonly #buffer: GpuBuffer;
  readonly #stamper: Stamper;
  readonly #batch: Batch = { count: 0, fades: false, width: 0, height: 0 };
  /** The least and the greatest x and z of all stamps so far. */
  readonly #marked = Float32Array.of(Infinity, Infinity, -Infinity, -Infinity);
  #count = 0;
  #faded = 0;
  #isBufferInUse = false;

  constructor(
    device: Device,
    log: StampLog,
    texture: Texture,
    createStamper: (buffer: GpuBuffer) => Stamper,
  ) {
    this.texture = texture;
    this.#device = device;
    this.#log = log;
    this.#buffer = device.createBuffer('uniform', data.byteLength);
    this.#stamper = createStamper(this.#buffer);
  }

  /** At most once in a frame, before its passes. */
  update(terrainSize: readonly number[]): void {
    const log = this.#log;
    const marked = this.#marked;
    this.#isBufferInUse = false;
    if (log.faded > this.#faded && marked[0] <= marked[2]) {
      // A stamp that leaves no mark. The 1 is a length that the shader divides by.
      data.fill(0, HEADER, HEADER + STAMP_FLOATS).set(marked, HEADER);
      data[HEADER + C_AT] = 1;
      this.#send(terrainSize, 1, (log.faded - this.#faded) / FADE_STEPS);
    }
    this.#faded = log.faded;
    let count = 0;
    for (let next = Math.max(this.#count, log.count - log.capacity); next < log.count; next++) {
      const at = HEADER + count * STAMP_FLOATS;
      if (!log.copy(next, data, at)) continue;
      for (let i = 0; i < 2; i++) {
        marked[i] = Math.min(marked[i], data[at + i]);
        marked[i + 2] = Math.max(marked[i + 2], data[at + i + 2]);
      }
      if (++count < BATCH) continue;
      this.#send(terrainSize, count, 0);
      count = 0;
    }
    if (count > 0) this.#send(terrainSize, count, 0);
    this.#count = log.count;
  }

  destroy(): void {
    this.texture.destroy();
    this.#buffer.destroy();
  }

  #send(size: readonly number[], count: number, fade: number): void {
    const { width, height } = this.texture;
    const batch = this.#batch;
    const end = HEADER + count * STAMP_FLOATS;
    let widest = 0;
    let deepest = 0;
    for (let at = HEADER; at < end; at += STAMP_FLOATS) {
      widest = Math.max(widest, data[at + 2] - data[at]);
      deepest = Math.max(deepest, data[at + 3] - data[at + 1]);
    }
    batch.count = count;
    batch.fades = fade > 0;
    // `texelsOf` rounds outwards, and adds a texel on each side.
    batch.width = Math.min(width, Math.ceil((widest / size[0]) * width) + 4);
    batch.height = Math.min(height, Math.ceil((deepest / size[2]) * height) + 4);
    for (let i = 0; i < 3; i++) data[TERRAIN_SIZE_AT + i] = size[i];
    data[COUNT_AT] = count;
    data[TEXELS_AT] = width;
    data[TEXELS_AT + 1] = height;
    data[FADE_AT] = fade;
    if (this.#isBufferInUse) this.#device.submit();
    this.#isBufferInUse = true;
    this.#buffer.write(0, makeFinite(data, end), 0, end);
    this.#stamper(batch);
  }
}
