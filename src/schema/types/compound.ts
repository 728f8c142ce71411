// Fields made of other fields, each of which has an attribute of its own.
import {
  type Field,
  type FieldOptions,
  type Fields,
  faultOfFields,
  readField,
  Rejection,
  type StoredOf,
  type ValuesOf,
  withDefault,
} from '../field.ts';
import { allParts, mapParts, partAttribute } from '../parts.ts';
import { didYouMean } from '../suggest.ts';
import { listOf, tidy } from '../text.ts';
import { choice } from './scalar.ts';

type Row = Record<string, unknown>;
type Variants = Record<string, Fields>;

type StoredVariant<V extends Variants> = {
  [Name in keyof V]: { type: Name } & StoredOf<V[Name]>;
}[keyof V];
type VariantValue<V extends Variants> = {
  [Name in keyof V]: { type: Name } & ValuesOf<V[Name]>;
}[keyof V];

const isRow = (input: unknown): input is Row =>
  typeof input === 'object' && input !== null && !Array.isArray(input);

const valueOfPart = (part: Field, stored: unknown): unknown => part.toValue(stored);

function typeNameOf(fields: Fields, ...ahead: string[]): string {
  const members = Object.entries(fields).map(([key, { typeName }]) => `${key}: ${typeName}`);
  return `{ ${[...ahead, ...members].join('; ')} }`;
}

/** What is left out takes its default. */
function parseRow(fields: Fields, input: Row, baseUrl: string | undefined): Row | Rejection {
  const keys = Object.keys(fields);
  const unknown = Object.keys(input).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    return new Rejection(`It has no field "${unknown}". ${didYouMean(unknown, keys)}`.trim());
  }
  const row: Row = {};
  for (const key of keys) {
    const stored = readField(fields[key], Object.hasOwn(input, key) ? input[key] : null, baseUrl);
    if (stored instanceof Rejection) {
      return new Rejection(`Its "${key}" accepts ${fields[key].accepts}. ${stored.hint}`.trim());
    }
    row[key] = stored;
  }
  return row;
}

/** Fields that belong together, stored as one object. Each extends the attribute's name. */
export function struct<F extends Fields>(
  fields: F,
  options: FieldOptions = {},
): Field<StoredOf<F>, ValuesOf<F>> {
  const keys = Object.keys(fields);
  const fault = keys.length === 0 ? 'it needs a field.' : faultOfFields(fields);
  if (fault) throw new TypeError(`Cannot make a struct: ${fault}`);
  const endings = listOf(keys.map((key) => partAttribute('', [key])));
  const made: Field<StoredOf<F>, ValuesOf<F>> = withDefault<StoredOf<F>, ValuesOf<F>>(
    {
      ...options,
      kind: 'struct',
      fields,
      typeName: typeNameOf(fields),
      accepts: `an object from a script, or attributes that add ${endings} to this name`,
      parse: (input, baseUrl) =>
        (isRow(input) ? parseRow(fields, input, baseUrl) : new Rejection()) as StoredOf<F>,
      toValue: (stored) => mapParts(made, stored, valueOfPart) as ValuesOf<F>,
    },
    {},
  );
  return made;
}

/** A field that variants share has one attribute, which must mean one sort of thing. */
function faultOfVariants(variants: Variants): string | undefined {
  const sorts = new Map<string, string>();
  for (const [name, fields] of Object.entries(variants)) {
    if (!/^[a-z][a-z\d-]*$/.test(name)) return `write the name "${name}" in kebab-case.`;
    const fault = faultOfFields(fields);
    if (fault) return fault;
    if ('type' in fields) return `"type" holds the name, so "${name}" cannot have such a field.`;
    for (const { path, field } of allParts({ fields } as Field)) {
      const key = path.join('.');
      const sort = [field.kind, field.item?.kind, field.width, (field.item ?? field).assetType];
      if ((sorts.get(key) ?? sort.join()) !== sort.join()) {
        return `"${key}" is of another type in "${name}". Give it a name of its own.`;
      }
      sorts.set(key, sort.join());
    }
  }
  return Object.keys(variants).length === 0 ? 'it needs a name to choose.' : undefined;
}

/**
 * One of several names, each with fields of its own, stored as `{ type: name, ...fields }`. The
 * first is the default unless another is given.
 */
export function variant<V extends Variants>(
  variants: V,
  options: FieldOptions & { default?: NoInfer<keyof V & string> } = {},
): Field<StoredVariant<V>, VariantValue<V>> {
  const fault = faultOfVariants(variants);
  if (fault) throw new TypeError(`Cannot make a variant: ${fault}`);
  const names = Object.keys(variants);
  const name = choice(names, { default: options.default });
  const made: Field<StoredVariant<V>, VariantValue<V>> = withDefault(
    {
      ...options,
      kind: 'variant',
      variants,
      choices: names,
      typeName: names.map((each) => typeNameOf(variants[each], `type: '${each}'`)).join(' | '),
      accepts: name.accepts,
      parse(input, baseUrl) {
        const { type: given = '', ...rest } = isRow(input) ? input : { type: input };
        const type = typeof given === 'string' && !tidy(given) ? name.default : name.parse(given);
        if (type instanceof Rejection) return type;
        const row = parseRow(variants[type], rest, baseUrl);
        return row instanceof Rejection ? row : ({ type, ...row } as StoredVariant<V>);
      },
      toValue: (stored) => mapParts(made, stored, valueOfPart) as VariantValue<V>,
    },
    name.default,
  );
  return made;
}
