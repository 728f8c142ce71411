// The tags and attributes that exist, from the runtime's own declarations and a game's scripts.
import '../../features/catalog.ts';
import '../../../components/tags/features.ts';
import '../../../components/ui/settings.ts';
import { worldFields } from '../../../components/markup/world-fields.ts';
import { entityTable } from '../../game/markup/entity-tables.ts';
import { instanceFields } from '../../game/prefabs/prefab-fields.ts';
import { ruleFields } from '../../game/rules/rule-fields.ts';
import { sceneFields } from '../../game/scenes/scene-fields.ts';
import { components } from '../../runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../runtime/define-extension.ts';
import { dataTags, entityTags } from '../../runtime/registry.ts';
import { Transform } from '../../runtime/transform.ts';
import { ownSlots, type Slot } from '../../schema/declaration.ts';
import type { Field, Fields } from '../../schema/field.ts';
import { choice, optional } from '../../schema/types/index.ts';
import { unreadAttributes } from './declarations.ts';
import type { Holder, Scripts } from './scripts.ts';
import { ancestorsOf, isCustomTag, isGameTag, type Tag, valueOf } from './tags.ts';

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

const sharedSlots = [slotsOf(Transform.fields), slotsOf(instanceFields), components.slots];

/** Undefined also for a script's tag whose fields are not known, since they would come first. */
function kindOf(name: string, scripts: Scripts): Kind | undefined {
  const { fields, isEntity } = scripts.features.tags.get(name) ?? {};
  if (!fields || kinds.has(name)) return kinds.get(name);
  const own = slotsOf(fields);
  return isEntity ? { slots: [own, ...sharedSlots], holder: 'entity' } : { slots: [own] };
}

export const tagNames = ({ features }: Scripts): string[] => [
  ...kinds.keys(),
  ...features.tags.keys(),
];

export const isKnownTag = (name: string, { features }: Scripts): boolean =>
  kinds.has(name) || features.tags.has(name);

/** Whether it is a custom element that the game has, or that a script which was not read may define. */
export const mayBeGameTag = (tag: Tag, scripts: Scripts): boolean =>
  isGameTag(tag) || isKnownTag(tag.name, scripts) || (scripts.isPartial && isCustomTag(tag));

export const isEntityTag = (name: string, scripts: Scripts): boolean =>
  kindOf(name, scripts)?.holder === 'entity';

/** Whether scripts can declare attributes for this tag. */
export const isExtensible = (name: string, scripts: Scripts): boolean =>
  kindOf(name, scripts)?.holder !== undefined;

/** Whether an attribute may belong to a declaration or a field that could not be read. */
export function isUnread(tag: Tag, attribute: string, scripts: Scripts): boolean {
  if (!kindOf(tag.name, scripts)) return true;
  const own = unreadAttributes(scripts.features.tags.get(tag.name)?.fields ?? {});
  const shared = isExtensible(tag.name, scripts) ? scripts.openNames : [];
  return [...own, ...shared].some((open) => `${attribute}-`.startsWith(`${open}-`));
}

export const eventNames = ({ features }: Scripts): string[] => [
  ...new Set([...(ruleFields.event.choices ?? []), ...features.events]),
];

function tablesOf(tag: Tag, scripts: Scripts): readonly Slots[] {
  const { slots = [], holder } = kindOf(tag.name, scripts) ?? {};
  if (tag.name === 'game-on' && scripts.features.events.size > 0)
    return [slotsOf({ event: optional(choice(eventNames(scripts))) }), ...slots];
  if (tag.name === 'game-item')
    return [...slots, slotsOf(listOfItem(tag, scripts)?.item?.fields ?? {})];
  return holder ? [...slots, scripts.slots[holder]] : slots;
}

export const holderOfItem = (item: Tag, scripts: Scripts): Tag | undefined =>
  ancestorsOf(item).find((outer) => mayBeGameTag(outer, scripts) && outer.name !== 'game-item');

/** The field that a `<game-item>` says it is an entry of. */
export function listOfItem(item: Tag, scripts: Scripts): Field | undefined {
  const holder = holderOfItem(item, scripts);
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
