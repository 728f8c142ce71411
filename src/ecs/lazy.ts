import type { ComponentType } from './component.ts';
import type { Entity } from './handles.ts';
import { resource, type ResourceType } from './resources.ts';
import { EntityBuilder, furnish, type ValueArgument } from './spawn.ts';
import type { World } from './world.ts';

/** Changes that wait for `maintain` and apply in order. Those to an entity that died are dropped. */
export class LazyUpdates {
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  /** Gives an entity a component at `maintain`, if it is still alive then. */
  insert<S>(type: ComponentType<S>, entity: Entity, ...[value]: ValueArgument<S>): void {
    this.#whileAlive(entity, (world) => world.storage(type as ComponentType).insert(entity, value));
  }

  /** Takes a component from an entity at `maintain`. */
  remove(type: ComponentType, entity: Entity): void {
    this.run((world) => world.storage(type).remove(entity));
  }

  /** Its `build` returns the handle at once, and the components follow at `maintain`. */
  buildEntity(): EntityBuilder {
    return new EntityBuilder((parts) => {
      const entity = this.#world.createLater();
      this.#whileAlive(entity, (world) => furnish(world, entity, parts));
      return entity;
    });
  }

  /** Calls a function at `maintain`, with the whole world. */
  run(update: (world: World) => void): void {
    this.#world.defer(update);
  }

  #whileAlive(entity: Entity, update: (world: World) => void): void {
    this.run((world) => world.isAlive(entity) && update(world));
  }
}

/** Lets a system change components that it did not declare, at `maintain`. */
export const Lazy: ResourceType<LazyUpdates> = /* @__PURE__ */ resource(
  'lazy',
  (world) => new LazyUpdates(world),
  { transient: true },
);
