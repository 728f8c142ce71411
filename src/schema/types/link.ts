// Fields that point at something else: a file or an entity.
import { type Field, type FieldOptions, Rejection } from '../field.ts';
import { tidy } from '../text.ts';
import { parseVector, type Vector3 } from './vector.ts';

/**
 * A URL, stored resolved against the file that holds the markup. Empty by default. The file is
 * loaded with the scene, as the asset type named by `type`, or else by the file's ending.
 */
export function asset(options: FieldOptions & { type?: string } = {}): Field<string, string> {
  return {
    ...options,
    kind: 'asset',
    assetType: options.type,
    typeName: 'string',
    accepts: 'a URL',
    default: '',
    parse(input, baseUrl) {
      if (typeof input !== 'string' && !(input instanceof URL)) return new Rejection();
      try {
        return new URL(tidy(String(input)), baseUrl ?? globalThis.document?.baseURI).href;
      } catch {
        return new Rejection();
      }
    },
    toValue: (url) => url,
  };
}

function parseReference(input: unknown): string | Rejection {
  const text = typeof input === 'string' ? tidy(input) : '';
  if (/^#\S+$/.test(text)) return text;
  return new Rejection(/^[a-z][\w-]*$/i.test(text) ? `Did you mean "#${text}"?` : '');
}

/** Another entity of the same scene, as `#id`. Empty by default. */
export function reference(options: FieldOptions = {}): Field<string, string> {
  return {
    ...options,
    kind: 'reference',
    typeName: 'string',
    accepts: 'a reference such as #hero',
    default: '',
    parse: parseReference,
    toValue: (id) => id,
  };
}

/** A point in the scene, or a reference to an entity. Null by default. */
export function target(
  options: FieldOptions = {},
): Field<readonly number[] | string | null, Vector3 | string | null> {
  return {
    ...options,
    kind: 'target',
    typeName: '[number, number, number] | string | null',
    accepts: 'three numbers, or a reference such as #hero',
    default: null,
    parse: (input) =>
      typeof input === 'string' && /^[#a-z]/i.test(tidy(input))
        ? parseReference(input)
        : parseVector(input, 3),
    toValue: (stored) =>
      stored && typeof stored !== 'string' ? ([...stored] as Vector3) : (stored as string | null),
  };
}
