// The fields inside a struct or a variant, and the values that they have.
import type { Field, Fields } from './field.ts';
import { kebabCase } from './text.ts';

type Row = Readonly<Record<string, unknown>>;

/** One field inside another, at any depth. */
export interface Part {
  /** The keys that lead to it. */
  readonly path: readonly string[];
  readonly field: Field;
}

export function isCompound({ fields, variants }: Field): boolean {
  return (fields ?? variants) !== undefined;
}

/** The fields that this value has: a struct's, or those of its variant. Stored and read values do. */
export function partsOf({ fields, variants }: Field, value: unknown): Fields | undefined {
  return fields ?? variants?.[(value as Row).type as string];
}

/** All that any value could have, parents first. What variants share is listed once. */
export function allParts({ fields, variants = {} }: Field): Part[] {
  const parts = new Map<string, Part>();
  for (const group of fields ? [fields] : Object.values(variants)) {
    for (const [key, field] of Object.entries(group)) {
      for (const inner of [{ path: [], field }, ...allParts(field)]) {
        const path = [key, ...inner.path];
        if (!parts.has(path.join())) parts.set(path.join(), { path, field: inner.field });
      }
    }
  }
  return [...parts.values()];
}

/** `weapon-recoil` and `['time']` give `weapon-recoil-time`. */
export function partAttribute(prefix: string, path: readonly string[]): string {
  return [prefix, ...path.map(kebabCase)].join('-');
}

/** The field and value at `path`, unless a variant on the way has no such field. */
export function partAt(
  field: Field,
  value: unknown,
  path: readonly string[],
): { field: Field; value: unknown } | undefined {
  for (const key of path) {
    const parts = partsOf(field, value);
    if (!parts || !Object.hasOwn(parts, key)) return undefined;
    [field, value] = [parts[key], (value as Row)[key]];
  }
  return { field, value };
}

/** A new value with `part` at `path`. Whoever compares by identity sees that it has changed. */
export function withPart(whole: unknown, path: readonly string[], part: unknown): unknown {
  if (path.length === 0) return part;
  const [key, ...rest] = path;
  return { ...(whole as Row), [key]: withPart((whole as Row)[key], rest, part) };
}

/** A value with each of its parts replaced. A variant keeps its `type`. */
export function mapParts(
  field: Field,
  value: unknown,
  map: (part: Field, value: unknown, key: string) => unknown,
): Record<string, unknown> {
  const mapped = { ...(value as Row) };
  for (const [key, part] of Object.entries(partsOf(field, value) ?? {})) {
    mapped[key] = map(part, mapped[key], key);
  }
  return mapped;
}

/** A system may change an array or a struct in place, which must not change a default. */
export function copyStored(field: Field, stored: unknown): unknown {
  if (typeof stored !== 'object') return stored;
  const { item } = field;
  if (Array.isArray(stored))
    return item ? stored.map((each) => copyStored(item, each)) : stored.slice();
  return isCompound(field) ? mapParts(field, stored, copyStored) : stored;
}
