import type { ChangeReader } from '../changes.ts';
import type { ComponentType } from '../component.ts';
import type { Group } from '../group.ts';
import { entityIndex, type Entity } from '../handles.ts';
import type { World } from '../world.ts';
import { deltaFormat, syncedByName, type Delta } from './delta.ts';
import { StableIds, type StableIdMap } from './stable-ids.ts';
import { encodeValue } from './values.ts';

/** A reader whose changes are kept until a delta has been made of them, since that can throw. */
class Unsent {
  readonly indices = new Set<number>();
  readonly reader: ChangeReader;

  constructor(reader: ChangeReader) {
    this.reader = reader;
  }

  collect(): Set<number> {
    const { count, indices } = this.reader.read();
    for (let i = 0; i < count; i++) this.indices.add(indices[i]);
    return this.indices;
  }
}

/** Describes what happens to the synced components of entities that have a stable id. */
export class DeltaWriter {
  readonly #world: World;
  readonly #group: Group | undefined;
  readonly #ids: StableIdMap;
  readonly #idChanges: Unsent;
  readonly #sentIds = new Map<number, string>();
  readonly #changes = new Map<ComponentType, Unsent>();
  /** For entities with no id yet: the values that refer to them, to send again once they have. */
  readonly #referrers = new Map<Entity, Map<Unsent, Set<number>>>();
  #sequence = 0;

  /** Covers the group's synced components, or else all that the world has. */
  constructor(world: World, group?: Group) {
    this.#world = world;
    this.#group = group;
    this.#ids = world.resources.get(StableIds);
    this.#idChanges = new Unsent(this.#ids.changes());
  }

  /** What changed since the last delta. The first one has everything. */
  delta(): Delta {
    const delta: Delta = {
      format: deltaFormat,
      version: 1,
      sequence: this.#sequence + 1,
      deleted: [],
      created: [],
      removed: [],
      changed: [],
    };
    // An id is for life, so a slot whose id changed has lost its entity or has a new one.
    const renamed = this.#idChanges.collect();
    for (const index of renamed) {
      const [before, now] = [this.#sentIds.get(index), this.#idAt(index)];
      if (before) delta.deleted.push(before);
      if (now) delta.created.push(now);
    }
    this.#wakeReferrers();
    for (const type of syncedByName(this.#world, this.#group).values()) {
      this.#describe(type, renamed, delta);
    }

    for (const index of renamed) {
      const id = this.#idAt(index);
      if (id) this.#sentIds.set(index, id);
      else this.#sentIds.delete(index);
    }
    for (const { indices } of [this.#idChanges, ...this.#changes.values()]) indices.clear();
    this.#sequence++;
    return delta;
  }

  /** Stops following the world's changes. */
  dispose(): void {
    for (const { reader } of [this.#idChanges, ...this.#changes.values()]) reader.dispose();
  }

  #idAt(index: number): string | undefined {
    return this.#ids.idOf(this.#world.entityAt(index));
  }

  #describe(type: ComponentType, renamed: Set<number>, delta: Delta): void {
    const storage = this.#world.storage(type);
    const unsent = this.#changes.get(type) ?? new Unsent(storage.changes());
    this.#changes.set(type, unsent);
    for (const index of new Set([...renamed, ...unsent.collect()])) {
      const id = this.#idAt(index);
      if (!id) continue;
      if (storage.containsIndex(index)) {
        const idOf = (target: Entity): string | undefined => this.#refer(unsent, index, target);
        delta.changed.push([id, type.name, encodeValue(type, storage.getByIndex(index), idOf)]);
      } else if (!renamed.has(index)) delta.removed.push([id, type.name]);
    }
  }

  #refer(unsent: Unsent, index: number, target: Entity): string | undefined {
    const id = this.#ids.idOf(target);
    if (!id && this.#world.isAlive(target)) {
      const referrers = this.#referrers.get(target) ?? new Map<Unsent, Set<number>>();
      referrers.set(unsent, (referrers.get(unsent) ?? new Set<number>()).add(index));
      this.#referrers.set(target, referrers);
    }
    return id;
  }

  #wakeReferrers(): void {
    for (const [target, referrers] of this.#referrers) {
      if (!this.#world.isAlive(target)) this.#referrers.delete(target);
      else if (this.#idAt(entityIndex(target))) {
        this.#referrers.delete(target);
        for (const [unsent, indices] of referrers) indices.forEach((i) => unsent.indices.add(i));
      }
    }
  }
}
