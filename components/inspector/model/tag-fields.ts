// Which fields a tag has.
import { instanceFields } from '../../../src/game/prefabs/prefab-fields.ts';
import { sceneFields } from '../../../src/game/scenes/scene-fields.ts';
import { dataTags, entityTags } from '../../../src/runtime/registry.ts';
import type { Declaration } from '../../../src/schema/declaration.ts';
import type { Field, Fields } from '../../../src/schema/field.ts';
import { camelCase } from '../../../src/schema/text.ts';
import { flag, text } from '../../../src/schema/types/scalar.ts';
import { FieldLink } from '../../markup/field-link.ts';
import { LinkedElement } from '../../markup/linked-element.ts';
import { listNameOf } from '../../markup/list-items.ts';
import { closestAncestor } from '../../markup/places.ts';
import { worldFields } from '../../markup/world-fields.ts';
import { linkOfWorld } from '../../markup/world-link.ts';

const entityFields = {
  id: text({ help: 'What references such as #hero call it.' }),
  ...instanceFields,
  hidden: flag({ help: 'Hides it and its descendants. Their physics goes on.' }),
};

const editableWorldFields = Object.fromEntries(
  Object.entries(worldFields).filter(([key]) => key !== 'inspector'),
);

/** The list that a `<game-item>` is an entry of. */
function listOf(item: Element): Field | undefined {
  const holder = closestAncestor(item, (tag): tag is Element => fieldLinkOf(tag) !== undefined);
  return holder && fieldLinkOf(holder)?.table.get(listNameOf(item))?.field;
}

/** The fields that belong to no component or extension. */
export function plainFieldsOf(element: Element): Fields {
  const { localName: name } = element;
  if (name === 'game-item')
    return { ...dataTags.get(name)?.fields, ...listOf(element)?.item?.fields };
  if (name === 'game-world') return editableWorldFields;
  if (name === 'game-scene') return sceneFields;
  return entityTags.has(name) ? entityFields : (dataTags.get(name)?.fields ?? {});
}

/** What ties a world, scene or entity tag to its extensions or components. */
export function fieldLinkOf(element: Element): FieldLink<Declaration> | undefined {
  const link: unknown =
    element.localName === 'game-world'
      ? linkOfWorld(element as HTMLElement)
      : element instanceof LinkedElement && LinkedElement.linkOf(element);
  return link instanceof FieldLink ? link : undefined;
}

export function fieldOf(element: Element, attribute: string): Field | undefined {
  const [plain, key] = [plainFieldsOf(element), camelCase(attribute)];
  return Object.hasOwn(plain, key) ? plain[key] : fieldLinkOf(element)?.table.get(attribute)?.field;
}
