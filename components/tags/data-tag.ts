import type { Fields } from '../../src/schema/field.ts';
import { kebabCase } from '../../src/schema/text.ts';
import { DataLink } from '../markup/data-link.ts';
import { LinkedElement } from '../markup/linked-element.ts';
import { defineReflectedProperties } from '../markup/reflected-properties.ts';

/** The class of a tag that is no entity and no scene. Its properties mirror its attributes. */
export function dataClass(fields: Fields): CustomElementConstructor {
  class DataTagElement extends LinkedElement<DataLink> {
    static override readonly observedAttributes = Object.keys(fields).map(kebabCase);

    constructor() {
      super((element) => new DataLink(element, fields));
    }
  }
  defineReflectedProperties(DataTagElement.prototype, fields);
  return DataTagElement;
}
