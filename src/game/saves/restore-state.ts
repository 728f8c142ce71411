// From what a save holds back to components and resources.
import { type ComponentType, type Entity, World } from '../../ecs/index.ts';
import { type Component, components } from '../../runtime/define-component.ts';
import { Hidden, Parent, Transform } from '../../runtime/transform.ts';
import { mapReferences } from './entity-state.ts';
import { type EntitySavers, savedResources } from './feature-state.ts';
import type { SavedEntity } from './format.ts';

/** A component that the game no longer has, or whose values no longer fit it, is left out. */
export function restoreData(
  world: World,
  entity: Entity,
  data: Record<string, unknown>,
  entityOf: (ref: number) => number,
): void {
  const types = [Transform, Parent, Hidden, ...components.declarations, ...world.componentTypes()];
  for (const [name, value] of Object.entries(data)) {
    const type = types.find((other) => other.name === name) as
      ComponentType | Component | undefined;
    if (!type || type.transient === true) continue;
    const storage = world.storage(type as ComponentType);
    if ('fields' in type) {
      const known = Object.entries(value ?? {}).filter(([key]) => Object.hasOwn(type.fields, key));
      storage.insert(entity, type.create(Object.fromEntries(known)));
    } else {
      const restored = mapReferences(type, value, entityOf);
      const present = storage.get(entity);
      // Transient fields keep what their system has put there.
      const merges = Array.isArray(type.transient) && typeof present === 'object';
      storage.insert(entity, merges ? { ...present, ...(restored as object) } : restored);
    }
  }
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
