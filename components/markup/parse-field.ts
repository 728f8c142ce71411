// The one place where what a tag says becomes the stored value of a field, or a warning.
import type { Reporter } from '../../src/game/markup/reporter.ts';
import { sourceFiles } from '../../src/game/markup/source-files.ts';
import {
  describeRejection,
  type Field,
  type Fields,
  readField,
  Rejection,
  type StoredOf,
} from '../../src/schema/field.ts';
import { copyStored, isCompound, mapParts, partAttribute } from '../../src/schema/parts.ts';
import { kebabCase } from '../../src/schema/text.ts';
import { attributeText } from './attribute-text.ts';

/** Where the input for each attribute comes from. Without a reporter, nobody is warned. */
export interface FieldSource {
  readonly element: Element;
  readonly reporter: Reporter | undefined;
  input(attribute: string): unknown;
  baseUrl(attribute: string): string | undefined;
}

/** An attribute, its field, and the name that the attributes of the field's parts extend. */
export interface FieldPlace {
  readonly attribute: string;
  readonly field: Field;
  readonly prefix: string;
}

/** If the input is rejected, this warns and gives `undefined`. */
function parse(source: FieldSource, place: FieldPlace, input: unknown): unknown {
  const stored = readField(place.field, input, source.baseUrl(place.attribute));
  if (!(stored instanceof Rejection)) return stored;
  const message = describeRejection(`<${source.element.localName}>`, place, input, stored);
  source.reporter?.report('warning', { code: 'invalid-value', message }, source.element);
  return undefined;
}

/** The parts of a struct or a variant have attributes of their own. */
function withAuthoredParts(source: FieldSource, place: FieldPlace, stored: unknown): unknown {
  if (!isCompound(place.field)) return copyStored(place.field, stored);
  return mapParts(place.field, stored, (field, _, key) => {
    const attribute = partAttribute(place.prefix, [key]);
    return parseAuthored(source, { attribute, field, prefix: attribute });
  });
}

/** What the source says for a field. Where it says nothing, or something bad, the default stands. */
export function parseAuthored(source: FieldSource, place: FieldPlace): unknown {
  const stored = parse(source, place, source.input(place.attribute));
  return withAuthoredParts(source, place, stored === undefined ? place.field.default : stored);
}

/** What a script has assigned, or `undefined` if that is bad. Only an object brings its own parts. */
export function parseAssigned(source: FieldSource, place: FieldPlace, input: unknown): unknown {
  const stored = parse(source, place, input);
  if (stored === undefined) return undefined;
  if (typeof input === 'string') return withAuthoredParts(source, place, stored);
  return copyStored(place.field, stored);
}

/** Reads attributes that have no live state. */
export function readAttributes<F extends Fields>(
  element: Element,
  fields: F,
  reporter?: Reporter,
): StoredOf<F> {
  const source: FieldSource = {
    element,
    reporter,
    input: (attribute) => attributeText(element, attribute),
    baseUrl: () => sourceFiles.get(element),
  };
  const values: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(fields)) {
    const attribute = kebabCase(key);
    values[key] = parseAuthored(source, { attribute, field, prefix: attribute });
  }
  return values as StoredOf<F>;
}
