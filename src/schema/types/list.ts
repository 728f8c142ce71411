import { type Field, type FieldOptions, Rejection } from '../field.ts';
import { listOf, tidy } from '../text.ts';

// Not the comma within a data URL, nor those within a colour's brackets.
const separator = /(?<!\bdata:[^,]*),(?![^(]*\))/;

/**
 * Values separated by commas, or an array; structs are written as `<game-item>` tags. Empty by
 * default. `lengths` limits how many.
 */
export function list<Stored, Value>(
  item: Field<Stored, Value>,
  options: FieldOptions & { lengths?: readonly number[] } = {},
): Field<readonly Stored[], Value[]> {
  if (item.variants) throw new TypeError('A list cannot hold a variant: put it in a struct.');
  if (item.fields?.of) throw new TypeError('The structs of a list cannot have a field "of".');
  const count = options.lengths ? `${listOf(options.lengths.map(String))} ` : '';
  return {
    ...options,
    kind: 'list',
    item,
    typeName: `Array<${item.typeName}>`,
    accepts: item.fields
      ? `${count}<game-item> tags inside it, or objects from a script`
      : `${count}values separated by commas, each ${item.accepts}`,
    default: [],
    parse(input, baseUrl) {
      const parts: unknown[] =
        typeof input === 'string' ? input.split(separator).map(tidy) : [input].flat();
      if (parts.length > 0 && options.lengths?.includes(parts.length) === false) {
        return new Rejection(`It was given ${parts.length}.`);
      }
      if (parts.includes('')) return new Rejection('One of them is empty.');
      const stored = parts.map((part) => item.parse(part, baseUrl));
      return stored.find((each) => each instanceof Rejection) ?? (stored as Stored[]);
    },
    toValue: (stored) => stored.map((each) => item.toValue(each)),
  };
}
