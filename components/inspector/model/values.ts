// Between a field's values and attribute text.
import { type Field, readField, Rejection } from '../../../src/schema/field.ts';

/** Without the noise of arithmetic: 0.1 + 0.2 gives "0.3". */
export const numberText = (value: number): string => String(Number(value.toPrecision(12)));

export const rounded = (value: number, places = 3): number => Number(value.toFixed(places)) + 0;

/** Attribute text for a value as a property has it. Null is no attribute. */
export function textOf(field: Field, value: unknown): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'boolean') return value ? '' : 'false';
  if (!Array.isArray(value)) return String(value);
  const { item } = field;
  if (item) return value.map((each) => textOf(item, each) || String(each)).join(', ');
  return value.map((each) => textOf(field, each)).join(' ');
}

/** The stored form of the text, or of the default if the field does not accept it. */
export function storedOf(field: Field, text: string | null, baseUrl?: string): unknown {
  const stored = readField(field, text, baseUrl);
  return stored instanceof Rejection ? field.default : stored;
}

export const valueOf = (field: Field, text: string | null, baseUrl?: string): unknown =>
  field.toValue(storedOf(field, text, baseUrl));

export function isSame(a: unknown, b: unknown, tolerance = 1e-9): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= tolerance;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key), tolerance))
  );
}

export function isDefault(field: Field, text: string | null): boolean {
  const stored = readField(field, text);
  return !(stored instanceof Rejection) && isSame(stored, field.default);
}

export function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;

/** Why a field does not accept some attribute text, or nothing if it does. */
export function faultOf(field: Field, text: string | null): string | undefined {
  const stored = readField(field, text);
  return stored instanceof Rejection ? `It accepts ${field.accepts}. ${stored.hint}` : undefined;
}
