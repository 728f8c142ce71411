import type { Device } from '../gpu/device.ts';
import type { Texture } from '../gpu/resources.ts';
import { recordsPerRow, type Table } from './table.ts';

const region = { x: 0, y: 0, width: 0, height: 0 };

/** Keeps a texture equal to a table, by uploading the changed span of each row. */
export class TableTexture {
  texture: Texture;
  readonly #device: Device;
  readonly #table: Table;
  #round = -2;
  /** For each row, its first changed record and the one after its last. */
  #starts = new Uint16Array(0);
  #ends = new Uint16Array(0);

  constructor(device: Device, table: Table) {
    this.#device = device;
    this.#table = table;
    this.texture = this.#create();
  }

  update(): void {
    if (this.texture.height !== this.#rows()) {
      this.texture.destroy();
      this.texture = this.#create();
    }
    const { round, ids, count } = this.#table.changes;
    if (round === this.#round) return;
    const starts = this.#starts;
    const ends = this.#ends;
    const isBehind = round !== this.#round + 1;
    this.#round = round;
    if (isBehind) return this.#write(0, starts.length, 0, recordsPerRow);
    if (count * 4 > starts.length * recordsPerRow) return this.#writeAround(ids, count);

    starts.fill(recordsPerRow);
    ends.fill(0);
    for (let i = 0; i < count; i++) {
      const row = (ids[i] / recordsPerRow) | 0;
      const column = ids[i] % recordsPerRow;
      if (column < starts[row]) starts[row] = column;
      if (column >= ends[row]) ends[row] = column + 1;
    }
    for (let row = 0; row < starts.length; row++) {
      if (ends[row] > 0) this.#write(row, 1, starts[row], ends[row]);
    }
  }

  destroy(): void {
    this.texture.destroy();
  }

  /** One upload of all the rows from the first change to the last. */
  #writeAround(ids: Uint32Array, count: number): void {
    let least = ids[0];
    let most = ids[0];
    for (let i = 1; i < count; i++) {
      if (ids[i] < least) least = ids[i];
      if (ids[i] > most) most = ids[i];
    }
    const first = (least / recordsPerRow) | 0;
    const end = Math.min(this.#starts.length, ((most / recordsPerRow) | 0) + 1);
    if (end > first) this.#write(first, end - first, 0, recordsPerRow);
  }

  #rows(): number {
    const { data, stride } = this.#table;
    return Math.min(data.length / stride / recordsPerRow, this.#device.capabilities.maxTextureSize);
  }

  #create(): Texture {
    const height = this.#rows();
    const width = (recordsPerRow * this.#table.stride) / 4;
    this.#starts = new Uint16Array(height);
    this.#ends = new Uint16Array(height);
    this.#round = -2;
    return this.#device.createTexture({ label: 'table', format: 'rgba32float', width, height });
  }

  #write(row: number, rows: number, start: number, end: number): void {
    const { data, stride } = this.#table;
    region.x = (start * stride) / 4;
    region.y = row;
    region.width = ((end - start) * stride) / 4;
    region.height = rows;
    this.texture.write(region, data, (row * recordsPerRow + start) * stride);
  }
}
