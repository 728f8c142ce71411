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
  readonly unit?: string;
}

/**
 * One typed value of a component or extension. `Stored` is what systems see, and `Value` is what an
 * element's property reads: a colour is stored as linear RGBA and reads as CSS.
 */
export interface Field<Stored = unknown, Value = unknown> extends FieldOptions {
  readonly kind: string;
  /** Completes "it accepts …". */
  readonly accepts: string;
  /** The type of `Value`, as TypeScript writes it. */
  readonly typeName: string;
  readonly default: Stored;
  /** How many numbers `Stored` is, where it always is numbers. */
  readonly width?: number;
  /** For a field of the kind `asset`, what its file is loaded as. */
  readonly assetType?: string;
  /** For a field of the kind `list`, what it is a list of. */
  readonly item?: Field;
  /** Reads attribute text, or whatever a script assigned. */
  parse(input: unknown, baseUrl?: string): Stored | Rejection;
  toValue(stored: Stored): Value;
}

export type Fields = Record<string, Field>;
export type StoredOf<F extends Fields> = { -readonly [Key in keyof F]: F[Key]['default'] };
export type ValuesOf<F extends Fields> = {
  -readonly [Key in keyof F]: ReturnType<F[Key]['toValue']>;
};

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
