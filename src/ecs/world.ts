import type { ComponentType } from './component.ts';
import { entityIndex, type Entity } from './handles.ts';
import { Channel, type IntentChannel, type IntentType } from './intents.ts';
import { Resources } from './resources.ts';
import { Scope } from './scope.ts';
import type { MaskedStorage } from './storage.ts';

/** Entities with their components, resources and intents. */
export class World {
  /** @internal */
  readonly scope = new Scope();
  /** The values that it has one of. */
  readonly resources: Resources = new Resources(this, this.scope);
  readonly #storagesByType = new Map<ComponentType<unknown>, unknown>();
  readonly #storages: MaskedStorage<unknown>[] = [];
  readonly #channels = new Map<IntentType, Channel<unknown>>();
  readonly #born: Entity[] = [];
  readonly #doomed: Entity[] = [];
  readonly #updates: ((world: World) => void)[] = [];

  /** How many entities are alive. */
  get entityCount(): number {
    return this.scope.handles.count - this.scope.unborn.count;
  }

  /** Inside a system this is `createLater`. */
  create(): Entity {
    return this.scope.inSystem ? this.createLater() : this.#allocate();
  }

  /** The entity takes components at once, but joins and `entityCount` wait for `maintain`. */
  createLater(): Entity {
    const entity = this.#allocate();
    this.scope.unborn.add(entityIndex(entity));
    this.#born.push(entity);
    return entity;
  }

  /** Creates that many entities, with no components. */
  createMany(count: number): Entity[] {
    this.scope.handles.reserve(count);
    return Array.from({ length: count }, () => this.create());
  }

  /** Tells whether the entity was alive. Inside a system this is `deleteLater`. */
  delete(entity: Entity): boolean {
    const { scope } = this;
    if (scope.inSystem) return this.deleteLater(entity);
    if (!scope.handles.contains(entity)) return false;
    const index = entityIndex(entity);
    const storages = this.#storages;
    for (let i = 0; i < storages.length; i++) {
      if (storages[i].mask.has(index)) storages[i].evict(index);
    }
    if (scope.unborn.has(index)) scope.unborn.delete(index);
    scope.alive.delete(index);
    scope.handles.release(entity);
    return true;
  }

  /** The entity lives on until `maintain`. */
  deleteLater(entity: Entity): boolean {
    const alive = this.isAlive(entity);
    if (alive) this.#doomed.push(entity);
    return alive;
  }

  /** Deletes each of these entities at once. */
  deleteMany(entities: Iterable<Entity>): void {
    for (const entity of entities) this.delete(entity);
  }

  /** Deletes every entity. Resources stay. */
  deleteAll(): void {
    this.scope.alive.forEach((index) => this.delete(this.entityAt(index)));
  }

  /** False once the entity has been deleted. */
  isAlive(entity: Entity): boolean {
    return this.scope.handles.contains(entity);
  }

  /** The entity that has this index now, or 0. */
  entityAt(index: number): Entity {
    return this.scope.handles.at(index);
  }

  /** A component's storage, registered on first use. */
  storage<S>(type: ComponentType<S>): S {
    this.scope.guard?.(type, false);
    let storage = this.#storagesByType.get(type);
    if (!storage) {
      storage = type.makeStorage({ type, scope: this.scope });
      this.#storagesByType.set(type, storage);
      this.#storages.push(storage as MaskedStorage<unknown>);
    }
    return storage as S;
  }

  /** The components registered so far. */
  componentTypes(): ComponentType[] {
    return [...this.#storagesByType.keys()] as ComponentType[];
  }

  /** The channel of an intent, to send to or to make a reader of. */
  intents<T>(type: IntentType<T>): IntentChannel<T> {
    this.scope.guard?.(type, true);
    let channel = this.#channels.get(type);
    if (!channel) this.#channels.set(type, (channel = new Channel()));
    return channel as IntentChannel<T>;
  }

  /** Queues a function for `maintain`. */
  defer(update: (world: World) => void): void {
    this.#updates.push(update);
  }

  /**
   * Applies what was put off: creations, then updates in their order, then deletions.
   * If updates throw, the rest still apply and the first error is thrown at the end.
   */
  maintain(): void {
    if (this.scope.inSystem) throw new Error('maintain() cannot be called inside a system.');
    let errors: unknown[] | undefined;
    this.#admitBorn();
    while (this.#updates.length > 0) {
      for (const update of this.#updates.splice(0)) {
        try {
          update(this);
        } catch (error) {
          (errors ??= []).push(error);
        }
      }
      this.#admitBorn();
    }
    while (this.#doomed.length > 0) this.delete(this.#doomed.pop() as Entity);
    if (errors) throw errors[0];
  }

  #allocate(): Entity {
    const entity = this.scope.handles.allocate();
    this.scope.alive.add(entityIndex(entity));
    return entity;
  }

  #admitBorn(): void {
    while (this.#born.length > 0) {
      const entity = this.#born.pop() as Entity;
      if (this.isAlive(entity)) this.scope.unborn.delete(entityIndex(entity));
    }
  }
}
