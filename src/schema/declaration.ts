import {
  describeRejection,
  type Field,
  type Fields,
  readField,
  Rejection,
  type StoredOf,
  type ValuesOf,
} from './field.ts';
import { didYouMean } from './suggest.ts';
import { camelCase, kebabCase } from './text.ts';

export interface DeclarationOptions<F extends Fields> {
  /** In kebab-case. It is the attribute, and the prefix of the attribute of each field. */
  readonly name: string;
  readonly help?: string;
  /** By camelCase name. */
  readonly fields?: F;
  /** The field that the bare attribute sets; the first one by default. */
  readonly main?: NoInfer<keyof F & string>;
}

/** What components and scene extensions have in common. */
export interface Declaration<F extends Fields = Fields> {
  readonly name: string;
  readonly help: string;
  readonly fields: F;
  readonly main: string | undefined;
}

/** One attribute, and the property of the same meaning. */
export interface Slot<D extends Declaration = Declaration> {
  readonly attribute: string;
  readonly property: string;
  readonly declaration: D;
  /** Absent for the bare attribute of a declaration with no fields. */
  readonly key: string | undefined;
  readonly field: Field | undefined;
}

function slot<D extends Declaration>(declaration: D, attribute: string, key?: string): Slot<D> {
  const field = key === undefined ? undefined : declaration.fields[key];
  return { attribute, property: camelCase(attribute), declaration, key, field };
}

/** The attributes on any tag: `body` and `body-mass`. */
export function prefixedSlots<D extends Declaration>(declaration: D): Slot<D>[] {
  const { name, fields, main } = declaration;
  const prefixed = Object.keys(fields).map((key) =>
    slot(declaration, `${name}-${kebabCase(key)}`, key),
  );
  return [slot(declaration, name, main), ...prefixed];
}

/** The attributes on the declaration's own tag, with the prefix dropped. */
export function ownSlots<D extends Declaration>(declaration: D): Slot<D>[] {
  return Object.keys(declaration.fields).map((key) => slot(declaration, kebabCase(key), key));
}

export function declare<F extends Fields>(options: DeclarationOptions<F>): Declaration<F> {
  const { name, help = '', fields = {} as F } = options;
  const keys = Object.keys(fields);
  const main = options.main ?? keys.at(0);
  const refuse = (cause: string): never => {
    throw new TypeError(`Cannot declare "${name}": ${cause}`);
  };
  if (typeof name !== 'string' || !/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/.test(name)) {
    refuse('a name is lower-case words joined by hyphens.');
  }
  for (const key of keys) {
    if (!/^[a-z][a-zA-Z\d]*$/.test(key)) refuse(`write the field "${key}" in camelCase.`);
    if (typeof fields[key]?.parse !== 'function') {
      refuse(`make the field "${key}" with a field type, such as field.number().`);
    }
  }
  if (main !== undefined && !keys.includes(main)) refuse(`it has no main field "${main}".`);
  return { name, help, fields, main };
}

/** Values as attributes or properties would give them. */
export type InputOf<F extends Fields> = { [Key in keyof F]?: ValuesOf<F>[Key] | string };

/** The stored form of the given values, with defaults for the rest. Throws on a bad one. */
export function storedValues<F extends Fields>(
  { name, fields }: Declaration<F>,
  values: InputOf<F> = {},
): StoredOf<F> {
  for (const key in values) {
    if (Object.hasOwn(fields, key)) continue;
    throw new TypeError(`"${name}" has no field "${key}". ${didYouMean(key, Object.keys(fields))}`);
  }
  const stored: Record<string, unknown> = {};
  for (const key in fields) {
    const field = fields[key];
    const value = readField(field, values[key]);
    if (value instanceof Rejection) {
      throw new TypeError(describeRejection(name, { attribute: key, field }, values[key], value));
    }
    // A system may change an array in place, which must not change the default.
    stored[key] = Array.isArray(value) ? [...value] : value;
  }
  return stored as StoredOf<F>;
}
