// Defines an element for each tag of the registry, those of later features included.
import '../../src/features/catalog.ts';
import './features.ts';
import { entityTable } from '../../src/game/markup/entity-tables.ts';
import { gameExtensions } from '../../src/runtime/define-extension.ts';
import type { Feature } from '../../src/runtime/feature.ts';
import { dataTags, entityTags, features, onFeature } from '../../src/runtime/registry.ts';
import { GameEntityBase, linkOfEntity } from '../markup/entity-element.ts';
import { linkOfWorld } from '../markup/world-link.ts';
import { dataClass } from './data-tag.ts';
import { entityClass } from './entity-tag.ts';
import { defineRegistryProperties } from './field-properties.ts';
import { defineMembers } from './members.ts';
import { GameSceneTag } from './scene-tag.ts';

function classOf(name: string): CustomElementConstructor {
  const table = entityTable(name);
  if (table) return entityClass(table, entityTags.get(name)?.members);
  return dataClass(dataTags.get(name)?.fields ?? {});
}

function defineElements({ tags = {}, members }: Feature): void {
  defineMembers(GameEntityBase.prototype, members, linkOfEntity);
  for (const name of Object.keys(tags)) {
    // A page that has an element of that name keeps it.
    if (!customElements.get(name)) customElements.define(name, classOf(name));
  }
}

const worldPrototype = customElements.get('game-world')?.prototype as HTMLElement;
defineRegistryProperties(worldPrototype, gameExtensions, linkOfWorld);

customElements.define('game-scene', GameSceneTag);
for (const feature of features) defineElements(feature);
onFeature(defineElements);
