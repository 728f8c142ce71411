import '../src/features/catalog.ts';
import { gameExtensions } from '../src/runtime/define-extension.ts';
import { kebabCase } from '../src/schema/text.ts';
import { entityClass } from './game-entity.ts';
import { GameSceneTag } from './game-scene.ts';
import { defineRegistryProperties } from './markup/field-link.ts';
import { LinkedElement } from './markup/linked-element.ts';
import { PlainLink } from './markup/plain-link.ts';
import { tagNames } from './markup/tag-names.ts';
import { linkOfWorld } from './markup/world-link.ts';
import { defineReflectedProperties } from './reflected-properties.ts';
import { entityTables } from './tags/entity-tags.ts';
import type { PlainTag } from './tags/plain-tag.ts';
import { plainTags } from './tags/plain-tags.ts';

function plainClass({ fields, construct }: PlainTag): CustomElementConstructor {
  class Tag extends LinkedElement<PlainLink> {
    static override readonly observedAttributes = Object.keys(fields).map(kebabCase);

    constructor() {
      super((element) => new PlainLink(element, fields));
      construct?.(this);
    }
  }
  defineReflectedProperties(Tag.prototype, fields);
  return Tag;
}

const worldPrototype = customElements.get('game-world')?.prototype as HTMLElement;
defineRegistryProperties(worldPrototype, gameExtensions, linkOfWorld);

customElements.define('game-scene', GameSceneTag);
for (const [name, table] of entityTables) customElements.define(name, entityClass(table));
for (const [name, tag] of plainTags) customElements.define(name, plainClass(tag));
for (const name of [...entityTables.keys(), ...plainTags.keys()]) tagNames.add(name);
