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

    starts.fill(recordsPerRow);
    ends.fill(0);
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const row = (id / recordsPerRow) | 0;
      const column = id % recordsPerRow;
      if (column < starts[row]) starts[row] = column;
      if (column >= ends[row]) ends[row] = column + 1;
    }
    for (let row = 0, end = 1; row < starts.length; row = end++) {
      // A call costs more than half a row does, so neighbours that are mostly changed share one.
      while (this.#isMostlyChanged(row) && this.#isMostlyChanged(end)) end++;
      if (end > row + 1) this.#write(row, end - row, 0, recordsPerRow);
      else if (ends[row] > 0) this.#write(row, 1, starts[row], ends[row]);
    }
  }

  destroy(): void {
    this.texture.destroy();
  }

  #isMostlyChanged(row: number): boolean {
    return row < this.#ends.length && this.#ends[row] - this.#starts[row] > recordsPerRow / 2;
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
