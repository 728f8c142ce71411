import type { Group } from '../group.ts';
import type { World } from '../world.ts';
import { deltaFormat, syncedByName } from './delta.ts';
import { check, openDocument, typeNamed } from './format.ts';
import { StableIds } from './stable-ids.ts';
import { decodeComponent, mapReferences, withTransients } from './values.ts';

function isId(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function isTuple(length: number): (value: unknown) => value is [string, ...unknown[]] {
  return (value): value is [string] =>
    Array.isArray(value) && value.length === length && isId(value[0]);
}

function listIn<T>(
  delta: Record<string, unknown>,
  key: string,
  isItem: (item: unknown) => item is T,
): T[] {
  const list = delta[key];
  check(Array.isArray(list) && list.every(isItem), `The delta's "${key}" is malformed.`);
  return list;
}

/** Applies one writer's deltas, in order, to another world. */
export class DeltaReader {
  readonly #world: World;
  readonly #group: Group | undefined;
  #sequence = 0;

  /** Knows the group's synced components, or else those that the world has registered. */
  constructor(world: World, group?: Group) {
    this.#world = world;
    this.#group = group;
  }

  /**
   * Takes a delta or its JSON text. A bad one throws before anything has changed.
   * Changes to an entity that this world has deleted are dropped.
   */
  apply(input: unknown): void {
    const world = this.#world;
    if (world.scope.inSystem) throw new Error('A delta cannot be applied inside a system.');
    const ids = world.resources.get(StableIds);
    const types = syncedByName(world, this.#group);
    const delta = openDocument(input, deltaFormat);
    const due = this.#sequence + 1;
    check(
      delta.sequence === due,
      `Delta ${JSON.stringify(delta.sequence)} came in place of ${due}.`,
    );

    const deleted = new Set(listIn(delta, 'deleted', isId));
    const created = new Set(listIn(delta, 'created', isId));
    for (const id of created) {
      check(deleted.has(id) || !ids.entityOf(id), `The stable id "${id}" is taken.`);
    }
    const removed = listIn(delta, 'removed', isTuple(2)).map(([id, name]) => ({
      id,
      type: typeNamed(types, name, 'synced component'),
    }));
    const changed = listIn(delta, 'changed', isTuple(3)).map(([id, name, json]) => {
      const type = typeNamed(types, name, 'synced component');
      return { id, type, value: decodeComponent(world, type, json) };
    });

    this.#sequence = due;
    for (const id of deleted) world.delete(ids.entityOf(id));
    for (const id of created) ids.assign(world.create(), id);
    for (const { id, type } of removed) world.storage(type).remove(ids.entityOf(id));
    for (const { id, type, value } of changed) {
      const entity = ids.entityOf(id);
      if (!entity) continue;
      const storage = world.storage(type);
      const linked = mapReferences(type, value, (target) => ids.entityOf(target as string));
      storage.insert(entity, withTransients(type, linked, storage.get(entity)));
    }
  }
}
