// One field of one entity, whichever way its component is stored.
import type { ColumnStorage, Storage } from '../ecs/index.ts';
import type { Field } from '../schema/field.ts';
import type { Component } from './define-component.ts';

type AnyStorage = Storage<Record<string, unknown>> & Partial<Pick<ColumnStorage, 'columns'>>;

const sharedRows = new WeakMap<Component, Record<string, unknown>>();

/** The defaults, to insert. Columns copy numbers out of a row, so one row can serve every entity. */
export function defaultRow(component: Component, storage: AnyStorage): Record<string, unknown> {
  const shared = sharedRows.get(component);
  if (shared) return shared;
  const row = component.create();
  const isCopied = (field: Field): boolean =>
    field.width !== undefined || typeof field.default !== 'object';
  if (storage.columns && Object.values(component.fields).every(isCopied))
    sharedRows.set(component, row);
  return row;
}

/** Reads a field from objects or columns alike. `width` is how many numbers a column has for each. */
export function readStored(storage: AnyStorage, index: number, key: string, width = 1): unknown {
  const column = storage.columns?.[key];
  if (!column) return storage.getByIndex(index)?.[key];
  if (width === 1) return column[index];
  const numbers = [];
  for (let i = 0; i < width; i++) numbers.push(column[index * width + i]);
  return numbers;
}

/** Writes a field to objects or columns alike, and marks the component as modified. */
export function writeStored(storage: AnyStorage, index: number, key: string, value: unknown): void {
  const column = storage.columns?.[key];
  if (column instanceof Float64Array && Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) column[index * value.length + i] = value[i];
  } else if (column) {
    (column as unknown[])[index] = value;
  } else {
    const row = storage.getByIndex(index);
    // A system may change an array in place, which must not change a field's default.
    if (row) row[key] = Array.isArray(value) ? [...value] : value;
  }
  storage.markModified(index);
}
