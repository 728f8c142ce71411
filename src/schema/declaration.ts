import {
  describeRejection,
  faultOfFields,
  type Field,
  type Fields,
  readField,
  Rejection,
  type StoredOf,
  type ValuesOf,
} from './field.ts';
import { allParts, copyStored, partAttribute } from './parts.ts';
import { didYouMean } from './suggest.ts';
import { camelCase, kebabCase } from './text.ts';

/** What declares a component or an extension. */
export interface DeclarationOptions<F extends Fields> {
  /** In kebab-case. It is the attribute, and the prefix of the attribute of each field. */
  readonly name: string;
  /** One line for the reference and for editors. */
  readonly help?: string;
  /** By camelCase name. */
  readonly fields?: F;
  /** The field that the bare attribute sets; the first one by default. */
  readonly main?: NoInfer<keyof F & string>;
}

/** What components and scene extensions have in common. */
export interface Declaration<F extends Fields = Fields> {
  /** In kebab-case. It is the attribute, and the prefix of the attribute of each field. */
  readonly name: string;
  /** One line for the reference and for editors. */
  readonly help: string;
  /** By camelCase name. */
  readonly fields: F;
  /** The field that the bare attribute sets, if it has any field. */
  readonly main: string | undefined;
}

/** One attribute, and the property of the same meaning. */
export interface Slot<D extends Declaration = Declaration> {
  readonly attribute: string;
  readonly property: string;
  readonly declaration: D;
  /** Absent for the bare attribute of a declaration with no fields. */
  readonly key: string | undefined;
  /** From the field `key` to a part of it, in a struct or variant. Empty for the field itself. */
  readonly path: readonly string[];
  /** The attribute of the field `key`, which those of its parts extend. */
  readonly prefix: string;
  /** The field or the part. Where variants share a part, that of the first. */
  readonly field: Field | undefined;
}

function slot<D extends Declaration>(declaration: D, attribute: string, key?: string): Slot<D> {
  const field = key === undefined ? undefined : declaration.fields[key];
  const property = camelCase(attribute);
  return { attribute, property, declaration, key, path: [], prefix: attribute, field };
}

/** The slots of each field, followed by those of its parts. */
function fieldSlots<D extends Declaration>(declaration: D, ahead: string): Slot<D>[] {
  return Object.entries(declaration.fields).flatMap(([key, field]) => {
    const whole = slot(declaration, ahead + kebabCase(key), key);
    const parts = allParts(field).map((part) => {
      const attribute = partAttribute(whole.prefix, part.path);
      return { ...whole, ...part, attribute, property: camelCase(attribute) };
    });
    return [whole, ...parts];
  });
}

/** The attributes on any tag: `body` and `body-mass`. */
export function prefixedSlots<D extends Declaration>(declaration: D): Slot<D>[] {
  const { name, main } = declaration;
  const bare = slot(declaration, name, main);
  const prefix = main === undefined ? name : partAttribute(name, [main]);
  return [{ ...bare, prefix }, ...fieldSlots(declaration, `${name}-`)];
}

/** The attributes on the declaration's own tag, with the prefix dropped. */
export function ownSlots<D extends Declaration>(declaration: D): Slot<D>[] {
  return fieldSlots(declaration, '');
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
  const fault = faultOfFields(fields);
  if (fault) refuse(fault);
  if (main !== undefined && !keys.includes(main)) refuse(`it has no main field "${main}".`);
  const declaration = { name, help, fields, main };
  const attributes = prefixedSlots(declaration).map(({ attribute }) => attribute);
  const shared = attributes.find((attribute, i) => attributes.indexOf(attribute) < i);
  if (shared) refuse(`two of its fields would have the attribute "${shared}".`);
  return declaration;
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
    stored[key] = copyStored(field, value);
  }
  return stored as StoredOf<F>;
}
