import type { Field } from '../field.ts';
import { isCompound } from '../parts.ts';
import { tidy } from '../text.ts';

/** Makes a field null by default, and when it is set to `word`, if there is one. */
export function optional<Stored, Value>(
  field: Field<Stored, Value>,
  word: string | null = 'none',
): Field<Stored | null, Value | null> {
  if (isCompound(field)) {
    throw new TypeError(`A ${field.kind} cannot be optional: use a variant that has "none: {}".`);
  }
  return {
    ...field,
    typeName: `${field.typeName} | null`,
    accepts: word ? `${field.accepts}, or ${word}` : field.accepts,
    default: null,
    width: undefined,
    parse: (input, baseUrl) =>
      typeof input === 'string' && tidy(input).toLowerCase() === word
        ? null
        : field.parse(input, baseUrl),
    toValue: (stored) => (stored === null ? null : field.toValue(stored)),
  };
}
