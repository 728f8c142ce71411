import type { ComponentType, SaveOptions } from '../component.ts';
import type { Entity } from '../handles.ts';
import { TableStorage } from '../storages/columns.ts';
import type { World } from '../world.ts';
import { fromJson, isRecord, toJson, type Json } from './json.ts';

type SavedType = SaveOptions & { readonly name: string };

/** Every reference is mapped. Only the parts that hold one are copied. */
export function mapReferences(
  { references }: SavedType,
  value: unknown,
  map: (reference: unknown) => unknown,
): unknown {
  const mapField = (field: unknown): unknown => {
    if (Array.isArray(field)) return field.map(mapField);
    return field === undefined || field === null ? field : map(field);
  };
  if (references === true) return mapField(value);
  if (!references || !isRecord(value)) return value;
  const mapped = { ...value };
  for (const key of references) if (key in value) mapped[key] = mapField(value[key]);
  return mapped;
}

/** A value as it is stored: no transient fields, and ids (0 for none) in place of entities. */
export function encodeValue(
  type: SavedType,
  value: unknown,
  idOf: (entity: Entity) => string | number | undefined,
): Json {
  const { transient } = type;
  const kept =
    Array.isArray(transient) && isRecord(value)
      ? Object.fromEntries(Object.entries(value).filter(([key]) => !transient.includes(key)))
      : value;
  const mapped = mapReferences(type, kept, (entity) => {
    if (typeof entity === 'number') return idOf(entity as Entity) ?? 0;
    throw new TypeError(`A reference in "${type.name}" is neither an entity nor an array of them.`);
  });
  return toJson(mapped, type.name);
}

/** Reads a stored component and checks it against its columns. References are still ids. */
export function decodeComponent(world: World, type: ComponentType, json: unknown): unknown {
  const value = fromJson(json, type.name);
  const storage = world.storage(type);
  if (!(storage instanceof TableStorage)) return value;
  if (!isRecord(value)) throw new TypeError(`${type.name} must be an object of fields.`);
  const row = mapReferences(type, value, () => 0) as Record<string, unknown>;
  for (const { name, wide, width, blank } of storage.table.fields) {
    if (row[name] === undefined) continue;
    const items = wide ? row[name] : [row[name]];
    const fits = (item: unknown): boolean => blank === undefined || typeof item === 'number';
    if (!Array.isArray(items) || items.length !== width || !items.every(fits)) {
      const expected = wide
        ? `a list of ${width} ${blank === 0 ? 'numbers' : 'items'}`
        : 'a number';
      throw new TypeError(`${type.name}.${name} must be ${expected}.`);
    }
  }
  return value;
}

/** Carries the transient fields of a current value over to the one that replaces it. */
export function withTransients(
  { transient }: SavedType,
  value: unknown,
  current: unknown,
): unknown {
  if (!Array.isArray(transient) || !isRecord(value) || !isRecord(current)) return value;
  const kept = Object.entries(current).filter(([key]) => transient.includes(key));
  return { ...value, ...Object.fromEntries(kept) };
}

/** The types that are not transient. Stored data knows them by name, so names must differ. */
export function storedByName<T extends SavedType>(types: readonly T[]): Map<string, T> {
  const byName = new Map<string, T>();
  for (const type of types) {
    if (type.transient === true) continue;
    if (byName.has(type.name)) throw new Error(`Two stored types are named "${type.name}".`);
    byName.set(type.name, type);
  }
  return byName;
}
