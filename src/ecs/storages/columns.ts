import { capacityFor, resized, type NumberArray } from '../grow.ts';
import type { Entity } from '../handles.ts';
import type { Scope } from '../scope.ts';
import { MaskedStorage } from '../storage.ts';
import type { StorageBackend, StorageKind, StorageOwner } from '../storage.ts';
import type { ColumnLayout, ColumnStorage } from './column-types.ts';

type AnyRow = Record<string, unknown>;
type Column = NumberArray | unknown[];

interface Field {
  readonly name: string;
  readonly width: number;
  /** Declared as `[Type, width]`, so its value is a list even at width 1. */
  readonly wide: boolean;
  readonly blank: 0 | undefined;
  array: Column;
}

/** The arrays of one component. */
export class Table implements StorageBackend<AnyRow> {
  readonly columns: Record<string, Column> = {};
  readonly fields: Field[];
  readonly #objectFields: Field[];
  readonly #scope: Scope;
  #capacity = 0;

  constructor(layout: ColumnLayout, scope: Scope) {
    this.#scope = scope;
    this.fields = Object.entries(layout).map(([name, field]) => {
      const wide = typeof field !== 'function';
      const array = new (wide ? field[0] : field)(0);
      this.columns[name] = array;
      const blank = Array.isArray(array) ? undefined : 0;
      return { name, width: wide ? field[1] : 1, wide, blank, array };
    });
    this.#objectFields = this.fields.filter(({ blank }) => blank === undefined);
  }

  get(index: number): AnyRow {
    const row: AnyRow = {};
    for (const { name, width, wide, array } of this.fields) {
      row[name] = wide ? [...array.slice(index * width, (index + 1) * width)] : array[index];
    }
    return row;
  }

  set(index: number, row: AnyRow): void {
    if (index >= this.#capacity) this.#grow(index + 1);
    for (const { name, width, wide, blank, array } of this.fields) {
      const value = row[name];
      if (!wide) array[index] = value === undefined ? blank : value;
      else {
        const items = value as ArrayLike<unknown> | undefined;
        for (let i = 0; i < width; i++) array[index * width + i] = items?.[i] ?? blank;
      }
    }
  }

  zero(index: number): void {
    if (index >= this.#capacity) this.#grow(index + 1);
    blankRow(this.fields, index);
  }

  /** Lets go of objects. Numbers stay until the slot is used again. */
  delete(index: number): void {
    blankRow(this.#objectFields, index);
  }

  replace(field: Field, array: Column): void {
    this.columns[field.name] = field.array = array;
  }

  #grow(length: number): void {
    this.#capacity = capacityFor(length);
    for (const field of this.fields) {
      const { array } = field;
      const size = this.#capacity * field.width;
      if (Array.isArray(array)) while (array.length < size) array.push(undefined);
      else {
        this.replace(field, resized(array, size));
        if (this.#scope.inSystem) this.#scope.afterSystem.push(lateWrites(array, field));
      }
    }
  }
}

function blankRow(fields: readonly Field[], index: number): void {
  for (let f = 0; f < fields.length; f++) {
    const { array, width, blank } = fields[f];
    for (let i = index * width, end = i + width; i < end; i++) array[i] = blank;
  }
}

/** A running system may still hold the outgrown array. This carries its later writes over. */
function lateWrites(outgrown: NumberArray, field: Field): () => void {
  const before = outgrown.slice();
  return () => {
    for (let i = 0; i < before.length; i++) {
      if (!Object.is(outgrown[i], before[i])) field.array[i] = outgrown[i];
    }
  };
}

export class TableStorage extends MaskedStorage<AnyRow> {
  readonly layout: ColumnLayout;
  readonly table: Table;
  readonly columns: Record<string, Column>;

  constructor(owner: StorageOwner, layout: ColumnLayout) {
    const table = new Table(layout, owner.scope);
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

/** One array for each field, indexed by entity: for hot data. */
export function columns<const L extends ColumnLayout>(layout: L): StorageKind<ColumnStorage<L>> {
  for (const [name, field] of Object.entries(layout)) {
    const [type, width] = Array.isArray(field) ? field : [field, 1];
    if (typeof type !== 'function' || !Number.isInteger(width) || width < 1) {
      throw new TypeError(`Column "${name}" needs an array type, or [type, a width of 1 or more].`);
    }
  }
  return (owner) => new TableStorage(owner, layout) as unknown as ColumnStorage<L>;
}
