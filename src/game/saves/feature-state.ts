// What features keep in a save beside their components.
import type { Entity, ResourceType, World } from '../../ecs/index.ts';
import type { EntitySaver } from '../../runtime/feature.ts';
import { features } from '../../runtime/registry.ts';
import type { SavedEntity } from './format.ts';

export type EntitySavers = readonly (readonly [name: string, saver: EntitySaver])[];

export function entitySavers(): EntitySavers {
  return features.flatMap(({ saves }) => Object.entries(saves?.entities ?? {}));
}

export const savedResources = (): ResourceType<object, unknown>[] =>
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

export function saveResources(world: World): Record<string, object> | undefined {
  const entries = savedResources().map((type) => [type.name, world.resources.get(type)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
