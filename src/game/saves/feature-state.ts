// What features keep in a save beside their components.
import { type Entity, type ResourceType, World } from '../../ecs/index.ts';
import type { EntitySaver } from '../../runtime/feature.ts';
import { features } from '../../runtime/registry.ts';
import type { SavedEntity } from './format.ts';

export type EntitySavers = readonly (readonly [name: string, saver: EntitySaver])[];

export function entitySavers(): EntitySavers {
  return features.flatMap(({ saves }) => Object.entries(saves?.entities ?? {}));
}

const savedResources = (): ResourceType<object, unknown>[] =>
  features.flatMap(({ saves }) => saves?.resources ?? []);

/** The format has a place of its own for velocities. */
export function saveEntity(
  savers: EntitySavers,
  world: World,
  entity: Entity,
): Pick<SavedEntity, 'velocity' | 'state'> {
  const saved: Record<string, unknown> = {};
  for (const [name, saver] of savers) {
    const data = saver.save(world, entity);
    if (data !== undefined) saved[name] = data;
  }
  const { velocity, ...state } = saved;
  return { velocity: velocity as SavedEntity['velocity'], state };
}

/** What the save has for a feature that the page no longer has is passed over. */
export function restoreEntity(
  savers: EntitySavers,
  world: World,
  entity: Entity,
  { velocity, state }: SavedEntity,
): void {
  const saved = new Map(Object.entries({ ...state, velocity }));
  for (const [name, saver] of savers) {
    if (saved.get(name) !== undefined) saver.restore(world, entity, saved.get(name));
  }
}

export function saveResources(world: World): Record<string, object> | undefined {
  const entries = savedResources().map((type) => [type.name, world.resources.get(type)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Unlike `Object.assign`, this takes `__proto__` as a key like any other. */
export function replaceContents(target: object, ...sources: readonly object[]): void {
  for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
  for (const source of sources) {
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(source));
  }
}

/** In place, since systems hold on to their resources. A key that the save lacks gets its default. */
export function restoreResources(world: World, saved: Record<string, object> = {}): void {
  for (const type of savedResources()) {
    const defaults = type.makeDefault?.(new World()) ?? {};
    const value = Object.hasOwn(saved, type.name) ? saved[type.name] : {};
    replaceContents(world.resources.get(type), defaults, value);
  }
}
