// What a call such as `defineComponent({…})` declares, as far as its text tells.
import { type Declaration, declare } from '../../schema/declaration.ts';
import type { Field, Fields } from '../../schema/field.ts';
import { kebabCase } from '../../schema/text.ts';
import { choice, flag, number, text } from '../../schema/types/scalar.ts';
import { type Definition, UNKNOWN } from './syntax.ts';

export type Options = Record<PropertyKey, unknown>;

/** Stands in for a field that only running the script could tell. It accepts anything. */
export const UNREAD_FIELD = text();

export const isObject = (value: unknown): value is Options =>
  typeof value === 'object' && value !== null;

/** Whether all the keys of an object are known. */
export const isWhole = (value: unknown): value is Options => isObject(value) && !(UNKNOWN in value);

export const asField = (value: unknown): Field =>
  isObject(value) && typeof value.parse === 'function' ? (value as unknown as Field) : UNREAD_FIELD;

export const asFields = (options: Options): Fields =>
  Object.fromEntries(Object.entries(options).map(([key, value]) => [key, asField(value)]));

/** The attributes of unread fields. Those may have parts, whose attributes extend their own. */
export const unreadAttributes = (fields: Fields): string[] =>
  Object.keys(fields)
    .filter((key) => fields[key] === UNREAD_FIELD)
    .map(kebabCase);

/** The fields that a kind of definition has beyond the author's, of which the first is the main one. */
function builtInFields(definer: string, { states }: Options): Options {
  if (definer === 'defineRenderPass') return { enabled: flag() };
  if (definer !== 'defineStateMachine') return {};
  const names = isWhole(states) ? Object.keys(states) : [];
  return { state: names.length > 0 ? choice(names) : text(), time: number({ min: 0 }) };
}

/** Undefined unless its name and the names of all its fields are known. */
export function declarationOf({ definer, options }: Definition): Declaration | undefined {
  if (!isWhole(options)) return undefined;
  const { name, main, fields = {} } = options;
  if (typeof name !== 'string' || !isWhole(fields) || main === UNKNOWN) return undefined;
  const all = asFields({ ...builtInFields(definer, options), ...fields });
  try {
    return declare({ name, fields: all, main: main as string | undefined });
  } catch {
    // The browser will say what is wrong with the declaration.
    return undefined;
  }
}
