import type { ChangeReader } from '../changes.ts';
import { component, type ComponentType } from '../component.ts';
import { describeHandle, type Entity } from '../handles.ts';
import { resource, type ResourceType } from '../resources.ts';
import { customStorage, type Storage } from '../storage.ts';
import type { World } from '../world.ts';

/** Two-way, so deleting an entity frees its id. */
class IdBackend extends Map<number, string> {
  readonly indexById = new Map<string, number>();

  override set(index: number, id: string): this {
    this.indexById.set(id, index);
    return super.set(index, id);
  }

  override delete(index: number): boolean {
    this.indexById.delete(this.get(index) as string);
    return super.delete(index);
  }
}

/** Names for entities that mean the same in other worlds and after loading. */
export class StableIdMap {
  readonly #world: World;
  readonly #backend = new IdBackend();
  readonly #storage: Storage<string>;
  // Worlds that make ids on their own must not make the same ones.
  readonly #prefix = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  #made = 0;

  constructor(world: World) {
    const kind = customStorage(() => this.#backend);
    const type: ComponentType<Storage<string>> = component('stable id', kind, { transient: true });
    this.#world = world;
    this.#storage = this.#unguarded(() => world.storage(type));
  }

  /** Gives an entity an id for life: the one it has, the one given, or a new one. */
  assign(entity: Entity, id: string = this.idOf(entity) ?? this.#newId()): string {
    const current = this.idOf(entity);
    if (current === id) return id;
    if (current !== undefined) {
      throw new Error(`Entity ${describeHandle(entity)} has the stable id "${current}" already.`);
    }
    if (typeof id !== 'string' || !id) throw new TypeError('A stable id is a non-empty string.');
    if (this.entityOf(id)) throw new Error(`The stable id "${id}" is taken.`);
    this.#unguarded(() => this.#storage.insert(entity, id));
    return id;
  }

  /** An entity's id, if it has been given one. */
  idOf(entity: Entity): string | undefined {
    return this.#unguarded(() => this.#storage.get(entity));
  }

  /** The live entity with this id, or 0. */
  entityOf(id: string): Entity {
    const index = this.#backend.indexById.get(id);
    return index === undefined ? (0 as Entity) : this.#world.entityAt(index);
  }

  /** @internal The slots whose entity got an id, or died with one. */
  changes(): ChangeReader {
    return this.#storage.changes();
  }

  #newId(): string {
    return `${this.#prefix}-${++this.#made}`;
  }

  /** A system declares the resource, and cannot name the storage behind it. */
  #unguarded<T>(action: () => T): T {
    const { scope } = this.#world;
    const { guard } = scope;
    scope.guard = undefined;
    try {
      return action();
    } finally {
      scope.guard = guard;
    }
  }
}

/** Names of entities that mean the same in other worlds, for saves and deltas. */
export const StableIds: ResourceType<
  StableIdMap,
  Pick<StableIdMap, 'idOf' | 'entityOf'>
> = /* @__PURE__ */ resource('stable ids', (world) => new StableIdMap(world), { transient: true });
