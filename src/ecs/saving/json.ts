export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

type Collection = new (items: never) => Iterable<unknown>;

function collectionNamed(name: unknown): Collection | undefined {
  const integers = [Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array];
  const types = [Map, Set, Float32Array, Float64Array, Uint8ClampedArray, ...integers];
  return types.find((type) => type.name === name) as Collection | undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

function mapValues<T>(
  record: Record<string, unknown>,
  map: (value: unknown, key: string) => T,
): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** Copies a value to JSON. What JSON lacks becomes `{ $: tag, value }`. `path` is for errors. */
export function toJson(value: unknown, path: string, parents: unknown[] = []): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return { $: 'undefined' };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $: 'number', value: '-0' };
    return Number.isFinite(value) ? value : { $: 'number', value: String(value) };
  }
  if (parents.includes(value)) throw new TypeError(`Cannot serialise ${path}: it contains itself.`);
  const inside = [...parents, value];
  const child = (item: unknown, key: string | number): Json =>
    toJson(item, `${path}.${key}`, inside);
  if (Array.isArray(value)) return Array.from(value, child);
  if (isRecord(value)) {
    const fields = mapValues(value, child);
    return '$' in fields ? { $: 'object', value: fields } : fields;
  }
  const name = (value as object).constructor?.name;
  if (collectionNamed(name)) return { $: name, value: Array.from(value as unknown[], child) };
  throw new TypeError(`Cannot serialise ${path}: a ${name} is not plain data. Mark it transient.`);
}

export function fromJson(json: unknown, path: string): unknown {
  const child = (item: unknown, key: string | number): unknown => fromJson(item, `${path}.${key}`);
  if (Array.isArray(json)) return json.map(child);
  if (!isRecord(json)) return json;
  if (!('$' in json)) return mapValues(json, child);
  const { $: tag, value } = json;
  if (tag === 'undefined') return undefined;
  if (tag === 'number' && typeof value === 'string') return Number(value);
  if (tag === 'object' && isRecord(value)) return mapValues(value, child);
  const Type = collectionNamed(tag);
  if (Type && Array.isArray(value) && (tag !== 'Map' || value.every(Array.isArray))) {
    return new Type(value.map(child) as never);
  }
  throw new TypeError(`${path} has a malformed value tagged ${JSON.stringify(tag)}.`);
}
