import { type Field, type FieldOptions, Rejection, withDefault } from '../field.ts';
import { didYouMean } from '../suggest.ts';
import { listOf, readNumber, tidy } from '../text.ts';

/** Keeps products of a few values finite in 32-bit floats, which Rapier and the GPU use. */
export const LARGEST_NUMBER = 1e9;

export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** Whether a value is a finite number from `min` to `max`. */
export function inRange(value: unknown, range: Range): value is number {
  const { min = -LARGEST_NUMBER, max = LARGEST_NUMBER } = range;
  return typeof value === 'number' && value >= min && value <= max;
}

export function describeRange({ min, max }: Range): string {
  if (min === undefined) return max === undefined ? '' : ` up to ${max}`;
  return max === undefined ? ` from ${min} up` : ` from ${min} to ${max}`;
}

/** Explains a rejected number that is within the stated range but too large for the engine. */
export function magnitudeHint(value: unknown): string {
  return Math.abs(value as number) > LARGEST_NUMBER ? 'Numbers stop at a billion.' : '';
}

const same = <T>(value: T): T => value;

/** A finite number, 0 by default. */
export function number(
  options: FieldOptions & Range & { default?: number } = {},
): Field<number, number> {
  return withDefault<number, number>(
    {
      ...options,
      kind: 'number',
      typeName: 'number',
      accepts: `a number${describeRange(options)}`,
      width: 1,
      parse(input) {
        const value = typeof input === 'string' ? readNumber(tidy(input)) : input;
        if (inRange(value, options)) return value;
        if (typeof input === 'string' && /\d,\d/.test(input)) {
          return new Rejection('Write decimals with a point, and thousands with no separator.');
        }
        return new Rejection(typeof value === 'number' ? magnitudeHint(value) : '');
      },
      toValue: same,
    },
    options.default ?? Math.max(0, options.min ?? 0),
  );
}

/** True when present, unless it is "false". */
export function flag(options: FieldOptions & { default?: boolean } = {}): Field<boolean, boolean> {
  return {
    ...options,
    kind: 'flag',
    typeName: 'boolean',
    accepts: 'true, false or no value',
    default: options.default ?? false,
    parse(input) {
      if (typeof input === 'boolean') return input;
      const word = typeof input === 'string' ? tidy(input).toLowerCase() : undefined;
      if (word === '' || word === 'true' || word === 'false') return word !== 'false';
      return new Rejection(didYouMean(word ?? '', ['true', 'false']));
    },
    toValue: same,
  };
}

/** Any text, empty by default. */
export function text(options: FieldOptions & { default?: string } = {}): Field<string, string> {
  return {
    ...options,
    kind: 'text',
    typeName: 'string',
    accepts: 'text',
    default: options.default ?? '',
    parse: (input) =>
      typeof input === 'string' || typeof input === 'number' ? String(input) : new Rejection(),
    toValue: same,
  };
}

/** One of a list of lower-case names; the first is the default unless another is given. */
export function choice<const Name extends string>(
  names: readonly Name[],
  options: FieldOptions & { default?: NoInfer<Name> } = {},
): Field<Name, Name> {
  return withDefault<Name, Name>(
    {
      ...options,
      kind: 'choice',
      choices: names,
      typeName: names.map((name) => `'${name}'`).join(' | '),
      accepts: listOf(names),
      parse(input) {
        const word = typeof input === 'string' ? tidy(input).toLowerCase() : '';
        const match = names.find((name) => name.toLowerCase() === word);
        return match ?? new Rejection(didYouMean(word, names));
      },
      toValue: same,
    },
    options.default ?? names[0],
  );
}
