// Editors and CMSs rewrite what authors type. These helpers read such text as it was meant.

const QUOTES_AROUND = /^[\s"'‘-‟«»‹›′″「-』＂]+|[\s"'‘-‟«»‹›′″「-』＂]+$/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;
const MINUS_SIGNS = /[\u2010-\u2015\u2212\uff0d]/g;
/** Most values are like this, and one test is quicker than two replacements. */
const TIDY = /^(?:[\w#.-][ -~]*)?\w$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Drops invisible characters, and the spaces and stray quotes around a value. */
export function tidy(text: string): string {
  return TIDY.test(text) ? text : text.replace(INVISIBLE, '').replace(QUOTES_AROUND, '');
}

/** A decimal number, or NaN. Stricter than `Number`, which also takes "", "0x10" and "Infinity". */
export function readNumber(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const plain = text.replace(MINUS_SIGNS, '-');
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** "a, b or c" */
export function listOf(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
