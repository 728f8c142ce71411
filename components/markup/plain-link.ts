import {
  describeRejection,
  type Fields,
  readField,
  Rejection,
  type StoredOf,
} from '../../src/schema/field.ts';
import { partsOf } from '../../src/schema/parts.ts';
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
  prefix = '',
): StoredOf<F> {
  const entries = Object.entries(fields).map(([key, field]) => {
    const attribute = prefix + kebabCase(key);
    const text = attributeText(element, attribute);
    let value = readField(field, text, sourceFiles.get(element));
    if (value instanceof Rejection) {
      const tag = `<${element.localName}>`;
      const message = describeRejection(tag, { attribute, field }, text, value);
      reporter?.report('warning', { code: 'invalid-value', message }, element);
      value = field.default;
    }
    const parts = partsOf(field, value);
    if (!parts) return [key, value];
    const read = readAttributes(element, parts, reporter, `${attribute}-`);
    return [key, { ...(value as object), ...read }];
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
