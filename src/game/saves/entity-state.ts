// The live state of one entity, as a save holds it.
import type { ComponentType, Entity, World } from '../../ecs/index.ts';
import { type Component, components } from '../../runtime/define-component.ts';
import { Hidden, Parent } from '../../runtime/transform.ts';
import { ownSlots, prefixedSlots, type Slot } from '../../schema/declaration.ts';
import type { EntityTagLink } from '../markup/tag-links.ts';

/** A tag says these itself. */
const FROM_MARKUP = new Set<unknown>([Parent, Hidden]);

const same = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

/** One property for each field of a component, the one that adds it first. */
function slotsOf({ table }: EntityTagLink, component: Component): Slot<Component>[] {
  const isWhole = ({ path }: Slot): boolean => path.length === 0;
  if (table.own.includes(component)) return ownSlots(component).filter(isWhole);
  const [bare, ...prefixed] = prefixedSlots(component).filter(isWhole);
  return [bare, ...prefixed.filter(({ key }) => key !== component.main)];
}

/** The properties that a tag would not have from its attributes alone. */
export function changedProperties(link: EntityTagLink, world: World): Record<string, unknown> {
  const unset = link.fromAttributes();
  const authored = new Set(unset.authored.slots().map(({ declaration }) => declaration));
  const changed: Record<string, unknown> = {};
  for (const component of new Set([...link.table.own, ...components.declarations])) {
    const isLive = world.storage(component).contains(link.entity);
    if (!isLive && !authored.has(component)) continue;
    for (const slot of slotsOf(link, component).slice(0, isLive ? undefined : 1)) {
      const value = link.getProperty(slot);
      if (!same(value, unset.getProperty(slot))) changed[slot.property] = value;
    }
  }
  return changed;
}

function isSavedData(type: ComponentType, hasTag: boolean): boolean {
  if (type.transient === true) return false;
  return hasTag ? !('fields' in type) && !FROM_MARKUP.has(type) : true;
}

/** A copy of a component's value with each entity in it replaced, and its transient fields left out. */
export function mapReferences(
  type: ComponentType,
  value: unknown,
  map: (id: number) => number,
): unknown {
  const mapAll = (ids: unknown): unknown =>
    Array.isArray(ids) ? ids.map(mapAll) : map(ids as number);
  const { references = [], transient = [] } = type;
  if (references === true) return mapAll(value);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => transient === true || !transient.includes(key))
      .map(([key, part]) => [key, references.includes(key) ? mapAll(part) : part]),
  );
}

/** The components that no tag speaks for. Declared ones are in the form of their properties. */
export function dataOf(
  world: World,
  entity: Entity,
  hasTag: boolean,
  refOf: (entity: number) => number,
): Record<string, unknown> {
  const data: Record<string, unknown> = {};
  for (const type of world.componentTypes()) {
    const value = isSavedData(type, hasTag) ? world.storage(type).get(entity) : undefined;
    if (value === undefined) continue;
    const fields = Object.entries((type as Partial<Component>).fields ?? {});
    const row = value as Record<string, unknown>;
    data[type.name] =
      'fields' in type
        ? Object.fromEntries(fields.map(([key, field]) => [key, field.toValue(row[key])]))
        : mapReferences(type, value, refOf);
  }
  return data;
}
