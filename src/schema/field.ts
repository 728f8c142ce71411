import { tidy } from './text.ts';

/** What a field returns for input that it does not accept. */
export class Rejection {
  /** A sentence on the likely slip, or empty. */
  readonly hint: string;

  constructor(hint = '') {
    this.hint = hint;
  }
}

export interface FieldOptions {
  /** One line for the reference and for editors. */
  readonly help?: string;
  /** Shown beside the value, such as `m/s`. */
  readonly unit?: string;
}

/**
 * One typed value of a component or extension. `Stored` is what systems see, and `Value` is what an
 * element's property reads: a colour is stored as linear RGBA and reads as CSS.
 */
export interface Field<Stored = unknown, Value = unknown> extends FieldOptions {
  /**
   * What an editor is chosen by: `number`, `flag`, `text`, `choice`, `vector`, `rotation`, `color`,
   * `asset`, `reference`, `target`, `list`, `struct`, `variant`, or a name of the user's own.
   */
  readonly kind: string;
  /** Completes "it accepts …". */
  readonly accepts: string;
  /** The type of `Value`, as TypeScript writes it. */
  readonly typeName: string;
  /** What is stored while nothing is given. */
  readonly default: Stored;
  /** How many numbers `Stored` is, where it always is numbers. */
  readonly width?: number;
  /** For a field of the kind `asset`, what its file is loaded as. */
  readonly assetType?: string;
  /** For a field of the kind `list`, what it is a list of. Structs are `<game-item>` child tags. */
  readonly item?: Field;
  /** For a `number`, or each part of a `vector`. */
  readonly min?: number;
  /** The upper limit that goes with `min`. */
  readonly max?: number;
  /** For a `choice` or a `variant`, the names. */
  readonly choices?: readonly string[];
  /**
   * For a `struct`, its parts. The attribute of each extends that of the struct, as `partAttribute`
   * spells it, and has a `Slot` whose `path` leads to it.
   */
  readonly fields?: Fields;
  /**
   * For a `variant`, the parts that go with each name. Its attribute takes the name, and its value is
   * `{ type: name, ...parts }`. The parts have attributes as a struct's do; `partsOf` gives those
   * that a value has.
   */
  readonly variants?: Readonly<Record<string, Fields>>;
  /** Reads attribute text, or whatever a script assigned. */
  parse(input: unknown, baseUrl?: string): Stored | Rejection;
  /** Turns what is stored into what a property reads. */
  toValue(stored: Stored): Value;
}

/** Fields by camelCase name. */
export type Fields = Record<string, Field>;
/** The values of fields as hooks and systems see them. */
export type StoredOf<F extends Fields> = { -readonly [Key in keyof F]: F[Key]['default'] };
export type ValuesOf<F extends Fields> = {
  -readonly [Key in keyof F]: ReturnType<F[Key]['toValue']>;
};

/** What is wrong with fields as they were declared, if anything. */
export function faultOfFields(fields: Fields): string | undefined {
  for (const key of Object.keys(fields)) {
    if (!/^[a-z][a-zA-Z\d]*$/.test(key)) return `write the field "${key}" in camelCase.`;
    if (typeof fields[key]?.parse !== 'function') {
      return `make the field "${key}" with a field type, such as field.number().`;
    }
  }
  return undefined;
}

/** Reads input as every field does: nothing, or blank text, means the default. */
export function readField<Stored>(
  field: Field<Stored>,
  input: unknown,
  baseUrl?: string,
): Stored | Rejection {
  const blankIsValue = field.kind === 'flag' || field.kind === 'text';
  const blank = typeof input === 'string' && !blankIsValue && tidy(input) === '';
  return input === null || input === undefined || blank
    ? field.default
    : field.parse(input, baseUrl);
}

/** Finishes a field by parsing its default, so that a wrong one fails where it is declared. */
export function withDefault<Stored, Value>(
  field: Omit<Field<Stored, Value>, 'default'>,
  input: unknown,
): Field<Stored, Value> {
  const stored = field.parse(input);
  if (stored instanceof Rejection) {
    throw new TypeError(`The default ${quote(input)} is not ${field.accepts}.`);
  }
  return { ...field, default: stored };
}

function quote(input: unknown): string {
  const isOpaque = typeof input === 'object' && !Array.isArray(input) && !ArrayBuffer.isView(input);
  const text = isOpaque ? 'an object' : String(input);
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/** The message for a rejected value. `owner` is the tag or declaration that it was given to. */
export function describeRejection(
  owner: string,
  { attribute, field }: { attribute: string; field: Field },
  input: unknown,
  { hint }: Rejection,
): string {
  const refusal = `${owner} cannot use ${attribute}=${quote(input)}: it accepts ${field.accepts}.`;
  return hint ? `${refusal} ${hint}` : refusal;
}
