// The tags and attributes that exist, from the runtime's own declarations and a game's scripts.
import '../../features/catalog.ts';
import '../../../components/tags/features.ts';
import '../../../components/ui/settings.ts';
import { worldFields } from '../../../components/markup/world-fields.ts';
import { entityTable } from '../../game/markup/entity-tables.ts';
import { instanceFields } from '../../game/prefabs/prefab-fields.ts';
import { sceneFields } from '../../game/scenes/scene-fields.ts';
import { components } from '../../runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../runtime/define-extension.ts';
import { dataTags, entityTags } from '../../runtime/registry.ts';
import { ownSlots, type Slot } from '../../schema/declaration.ts';
import type { Field, Fields } from '../../schema/field.ts';
import type { Holder, Scripts } from './scripts.ts';
import { ancestorsOf, isGameTag, type Tag, valueOf } from './tags.ts';

type Slots = ReadonlyMap<string, Slot>;

interface Kind {
  /** The first that has a name wins. */
  readonly slots: readonly Slots[];
  readonly holder?: Holder;
}

const slotsOf = (fields: Fields): Slots =>
  new Map(
    ownSlots({ name: '', help: '', fields, main: undefined }).map((slot) => [slot.attribute, slot]),
  );

const kinds = new Map<string, Kind>([
  ['game-world', { slots: [slotsOf(worldFields), gameExtensions.slots], holder: 'world' }],
  ['game-scene', { slots: [slotsOf(sceneFields), sceneExtensions.slots], holder: 'scene' }],
  ...[...entityTags.keys()].map((name): [string, Kind] => [
    name,
    {
      slots: [entityTable(name)?.ownSlots ?? new Map(), slotsOf(instanceFields), components.slots],
      holder: 'entity',
    },
  ]),
  ...[...dataTags].map(([name, { fields }]): [string, Kind] => [
    name,
    { slots: [slotsOf(fields)] },
  ]),
]);

export const TAG_NAMES = [...kinds.keys()];

export const isEntityTag = (name: string): boolean => entityTags.has(name);

/** Whether scripts can declare attributes for this tag. */
export const isExtensible = (name: string): boolean => kinds.get(name)?.holder !== undefined;

function tablesOf(tag: Tag, scripts: Scripts): readonly Slots[] {
  const { slots = [], holder } = kinds.get(tag.name) ?? {};
  if (tag.name === 'game-item')
    return [...slots, slotsOf(listOfItem(tag, scripts)?.item?.fields ?? {})];
  return holder ? [...slots, scripts.slots[holder]] : slots;
}

export const holderOfItem = (item: Tag): Tag | undefined =>
  ancestorsOf(item).find((outer) => isGameTag(outer) && outer.name !== 'game-item');

/** The field that a `<game-item>` says it is an entry of. */
export function listOfItem(item: Tag, scripts: Scripts): Field | undefined {
  const holder = holderOfItem(item);
  return holder && slotOf(holder, valueOf(item, 'of').toLowerCase(), scripts)?.field;
}

export function slotOf(tag: Tag, attribute: string, scripts: Scripts): Slot | undefined {
  return tablesOf(tag, scripts)
    .find((table) => table.has(attribute))
    ?.get(attribute);
}

export function attributeNames(tag: Tag, scripts: Scripts): string[] {
  return [...tablesOf(tag, scripts).flatMap((table) => [...table.keys()]), 'hidden'];
}
