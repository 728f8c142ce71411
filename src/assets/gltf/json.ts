// Checked reading of a glTF file's JSON, in which any value may be missing or of the wrong type.

export type Json = Readonly<Record<string, unknown>>;

/** Why a model cannot be used. It becomes an `AssetError` where the URL is known. */
export class Refusal extends Error {
  readonly code: string;

  constructor(cause: string, code = 'corrupt-model') {
    super(cause);
    this.code = code;
  }
}

/** A value from the file, short enough for a message. */
export function quote(value: unknown): string {
  return (typeof value === 'number' ? `${value}` : `${JSON.stringify(value)}`).slice(0, 80);
}

export function optionalObject(value: unknown): Json | undefined {
  return typeof value === 'object' && value !== null ? (value as Json) : undefined;
}

export function object(value: unknown): Json {
  return optionalObject(value) ?? {};
}

export function list(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function text(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** Some exporters write `null` for what they mean to leave out. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

export function extension(owner: Json, name: string): Json | undefined {
  return optionalObject(object(owner.extensions)[name]);
}

function finite(value: unknown, key: string): number {
  const parsed = typeof value === 'string' ? Number(value) : value;
  if (typeof parsed === 'number' && Number.isFinite(Math.fround(parsed))) return parsed;
  throw new Refusal(`"${key}" holds ${quote(value)}, which is not a finite number.`);
}

export function number(owner: Json, key: string, fallback: number): number {
  return finite(owner[key] ?? fallback, key);
}

/** As many numbers as `fallback` has. */
export function numbers<T extends readonly number[] | []>(
  owner: Json,
  key: string,
  fallback: T,
): T {
  const given = list(owner[key]);
  return fallback.map((value, i) => finite(given[i] ?? value, key)) as unknown as T;
}

/** A count, offset or length. */
export function whole(owner: Json, key: string, fallback?: number): number {
  const value = owner[key] ?? fallback;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return value;
  throw new Refusal(`"${key}" holds ${quote(value)}, which is not a whole number of 0 or more.`);
}

/** Checks a reference to an entry of one of `owner`'s lists. */
export function indexInto(owner: Json, key: string, index: unknown): number {
  const { length } = list(owner[key]);
  if (typeof index === 'number' && Number.isInteger(index) && index >= 0 && index < length) {
    return index;
  }
  throw new Refusal(`it refers to ${key}[${quote(index)}], but has ${length} ${key}.`);
}

export function entry(owner: Json, key: string, index: unknown): Json {
  return object(list(owner[key])[indexInto(owner, key, index)]);
}
