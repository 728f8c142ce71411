import type { DataTagLink } from '../../src/game/markup/tag-links.ts';
import type { Problem } from '../../src/runtime/diagnostics.ts';
import type { DataElement } from '../../src/runtime/feature.ts';
import type { Fields, StoredOf } from '../../src/schema/field.ts';
import { kebabCase } from '../../src/schema/text.ts';
import { warnOfMisspelling } from './misspellings.ts';
import { readAttributes } from './parse-field.ts';
import { adoptReflectedProperties } from './reflected-properties.ts';
import type { WorldTags } from './world-tags.ts';

/** Stands for a game tag that is no entity and no scene, such as `<game-hud>`. */
export class DataLink implements DataTagLink, DataElement<StoredOf<Fields>> {
  readonly kind = 'data';
  readonly element: HTMLElement;
  readonly fields: Fields;
  worldTags: WorldTags | undefined = undefined;

  constructor(element: HTMLElement, fields: Fields) {
    this.element = element;
    this.fields = fields;
  }

  read(): StoredOf<Fields> {
    const { element, fields } = this;
    const reporter = this.worldTags?.listener?.reporter;
    const known = Object.keys(fields).map(kebabCase);
    for (const name of element.getAttributeNames()) {
      if (reporter && !known.includes(name)) warnOfMisspelling(element, name, known, reporter);
    }
    return readAttributes(element, fields, reporter);
  }

  warn(problem: Problem): void {
    this.worldTags?.listener?.reporter.report('warning', problem, this.element);
  }

  adoptProperties(): void {
    adoptReflectedProperties(this.element, this.fields);
  }

  attributeChanged(): void {
    this.worldTags?.listener?.onChange(this);
  }
}
