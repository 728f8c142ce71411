import { capacityFor, resized, shared, type NumberArray } from '../grow.ts';
import type { StorageBackend, StorageOwner } from '../storage.ts';
import type { ColumnLayout } from './column-types.ts';

export type AnyRow = Record<string, unknown>;
export type Column = NumberArray | unknown[];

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
  readonly #owner: StorageOwner;
  readonly #fixed: boolean;
  #capacity = 0;

  constructor(owner: StorageOwner, layout: ColumnLayout, fixedCapacity: number | undefined) {
    this.#owner = owner;
    this.#fixed = fixedCapacity !== undefined;
    this.fields = Object.entries(layout).map(([name, field]) => {
      const wide = typeof field !== 'function';
      const array = new (wide ? field[0] : field)(0);
      this.columns[name] = array;
      const blank = Array.isArray(array) ? undefined : 0;
      return { name, width: wide ? field[1] : 1, wide, blank, array };
    });
    this.#objectFields = this.fields.filter(({ blank }) => blank === undefined);
    // Shared from the start where that is possible, so that a pool need not replace them either.
    if (fixedCapacity)
      this.#resize(fixedCapacity, 'SharedArrayBuffer' in globalThis ? shared : resized);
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
    if (this.#fixed) {
      const { name } = this.#owner.type;
      throw new RangeError(
        `Entity index ${length - 1} is past the capacity of "${name}", ${this.#capacity}.`,
      );
    }
    this.#resize(capacityFor(length), resized);
  }

  #resize(capacity: number, copy: typeof resized): void {
    const { scope } = this.#owner;
    this.#capacity = capacity;
    for (const field of this.fields) {
      const { array } = field;
      const size = capacity * field.width;
      if (Array.isArray(array)) while (array.length < size) array.push(undefined);
      else {
        this.replace(field, copy(array, size));
        if (scope.inSystem) scope.afterSystem.push(lateWrites(array, field));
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
