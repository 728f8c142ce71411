import { withRoom } from '../math/arrays.ts';
import { ChangeLog } from './change-log.ts';

/** shaders/lib/instance.wgsl assumes the same number. */
export const recordsPerRow = 512;

/** Records of floats, laid out as the rows of a texture that shaders read by record number. */
export class Table {
  readonly stride: number;
  readonly changes = new ChangeLog();
  data = new Float32Array(0);

  constructor(texelsPerRecord: number) {
    this.stride = texelsPerRecord * 4;
    this.reserve(1);
  }

  /** Makes room for records below `end`, in whole rows. */
  reserve(end: number): void {
    const records = Math.ceil(end / recordsPerRow) * recordsPerRow;
    this.data = withRoom(this.data, records * this.stride);
    this.changes.reserve(records);
  }
}
