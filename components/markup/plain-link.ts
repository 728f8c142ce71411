import {
  describeRejection,
  type Fields,
  readField,
  Rejection,
  type StoredOf,
} from '../../src/schema/field.ts';
import { kebabCase } from '../../src/schema/text.ts';
import { adoptReflectedProperties } from '../reflected-properties.ts';
import type { Reporter } from '../world/reporter.ts';
import { attributeText, sourceFiles } from './attribute-text.ts';
import { warnOfMisspelling } from './misspellings.ts';
import type { Roster } from './roster.ts';

/** Reads attributes that have no live state. With a reporter, it warns of bad values. */
export function readAttributes<F extends Fields>(
  element: Element,
  fields: F,
  reporter?: Reporter,
): StoredOf<F> {
  const entries = Object.entries(fields).map(([key, field]) => {
    const attribute = kebabCase(key);
    const text = attributeText(element, attribute);
    const value = readField(field, text, sourceFiles.get(element));
    if (!(value instanceof Rejection)) return [key, value];
    const message = describeRejection(`<${element.localName}>`, { attribute, field }, text, value);
    reporter?.report('warning', { code: 'invalid-value', message }, element);
    return [key, field.default];
  });
  return Object.fromEntries(entries) as StoredOf<F>;
}

/** Stands for a game tag that is no entity and no scene, such as `<game-hud>`. */
export class PlainLink<F extends Fields = Fields> {
  readonly element: HTMLElement;
  readonly fields: F;
  roster: Roster | undefined = undefined;

  constructor(element: HTMLElement, fields: F) {
    this.element = element;
    this.fields = fields;
  }

  read(reporter: Reporter): StoredOf<F> {
    const known = Object.keys(this.fields).map(kebabCase);
    for (const name of this.element.getAttributeNames()) {
      warnOfMisspelling(this.element, name, known, reporter);
    }
    return readAttributes(this.element, this.fields, reporter);
  }

  adoptProperties(): void {
    adoptReflectedProperties(this.element, this.fields);
  }

  attributeChanged(): void {
    this.roster?.listener?.onChange(this);
  }
}
