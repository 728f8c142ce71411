import '../src/features/catalog.ts';
import '../src/game/features.ts';
import { gameExtensions } from '../src/runtime/define-extension.ts';
import { kebabCase } from '../src/schema/text.ts';
import { entityClass, GameEntityBase, linkOfEntity } from './game-entity.ts';
import { GameSceneTag } from './game-scene.ts';
import { defineRegistryProperties } from './markup/field-link.ts';
import { LinkedElement } from './markup/linked-element.ts';
import { PlainLink } from './markup/plain-link.ts';
import { tagNames } from './markup/tag-names.ts';
import { linkOfWorld } from './markup/world-link.ts';
import { defineReflectedProperties } from './reflected-properties.ts';
import { defineMembers } from './members.ts';
import { entityTags, features } from '../src/runtime/registry.ts';
import { entityTable } from '../src/game/markup/entity-tables.ts';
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
for (const [name, { members }] of entityTags)
  customElements.define(name, entityClass(entityTable(name)!, members));
for (const { members } of features) defineMembers(GameEntityBase.prototype, members, linkOfEntity);
for (const [name, tag] of plainTags) customElements.define(name, plainClass(tag));
for (const name of [...entityTags.keys(), ...plainTags.keys()]) tagNames.add(name);
