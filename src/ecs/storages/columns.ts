import type { Entity } from '../handles.ts';
import { MaskedStorage, type StorageKind, type StorageOwner } from '../storage.ts';
import type { ColumnLayout, ColumnStorage } from './column-types.ts';
import { Table, type AnyRow, type Column } from './table.ts';

export interface ColumnOptions {
  /**
   * Fixes how many entity indices fit; inserting past it throws. The arrays are then never
   * replaced, so code can keep them in constants, which JavaScript engines loop over faster.
   */
  readonly capacity?: number;
}

export class TableStorage extends MaskedStorage<AnyRow> {
  readonly layout: ColumnLayout;
  readonly table: Table;
  readonly columns: Record<string, Column>;

  constructor(owner: StorageOwner, layout: ColumnLayout, capacity: number | undefined) {
    const table = new Table(owner, layout, capacity);
    super(owner, table);
    this.layout = layout;
    this.table = table;
    this.columns = table.columns;
  }

  add(entity: Entity): number {
    const index = this.writableIndex(entity);
    if (!this.mask.has(index)) {
      this.table.zero(index);
      this.admit(index);
    }
    return index;
  }
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 1;
}

/** One array for each field, indexed by entity: for hot data. */
export function columns<const L extends ColumnLayout>(
  layout: L,
  { capacity }: ColumnOptions = {},
): StorageKind<ColumnStorage<L>> {
  if (capacity !== undefined && !isCount(capacity)) {
    throw new RangeError('The capacity of columns must be a whole number, 1 or more.');
  }
  for (const [name, field] of Object.entries(layout)) {
    const [type, width] = Array.isArray(field) ? field : [field, 1];
    if (typeof type !== 'function' || !isCount(width)) {
      throw new TypeError(`Column "${name}" needs an array type, or [type, a width of 1 or more].`);
    }
  }
  return (owner) => new TableStorage(owner, layout, capacity) as unknown as ColumnStorage<L>;
}
