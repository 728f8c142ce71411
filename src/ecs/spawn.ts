import type { ComponentType, InputOf } from './component.ts';
import type { Entity } from './handles.ts';
import type { World } from './world.ts';

export type Part = readonly [type: ComponentType, value: unknown];

/** A value for `insert`. A flag needs none. */
export type ValueArgument<S> =
  undefined extends InputOf<S> ? [value?: InputOf<S>] : [value: InputOf<S>];

/** Gives a new entity all its components, or deletes it and throws. */
export function furnish(world: World, entity: Entity, parts: readonly Part[]): Entity {
  let inserted = 0;
  try {
    for (const [type, value] of parts) {
      world.storage(type).insert(entity, value);
      inserted++;
    }
    return entity;
  } catch (error) {
    // Inside a system the deletion waits for `maintain`, and the components must not.
    for (const [type] of parts.slice(0, inserted)) world.storage(type).remove(entity);
    world.delete(entity);
    throw error;
  }
}

/** Collects components. Nothing exists until `build`. */
export class EntityBuilder {
  readonly #parts: Part[] = [];
  readonly #finish: (parts: readonly Part[]) => Entity;

  constructor(finish: (parts: readonly Part[]) => Entity) {
    this.#finish = finish;
  }

  /** Adds a component to those that the entity will have. */
  with<S>(type: ComponentType<S>, ...[value]: ValueArgument<S>): this {
    this.#parts.push([type as ComponentType, value]);
    return this;
  }

  /** Creates the entity with its components. */
  build(): Entity {
    return this.#finish([...this.#parts]);
  }
}

/** Begins an entity: `buildEntity(world).with(Health, 3).build()`. */
export function buildEntity(world: World): EntityBuilder {
  return new EntityBuilder((parts) => furnish(world, world.create(), parts));
}

export type BundleValues<Types> = {
  readonly [K in keyof Types]: Types[K] extends ComponentType<infer S>
    ? Exclude<InputOf<S>, undefined>
    : never;
};

/** Spawns entities that have the same components. */
export interface Bundle<Values> {
  /** Creates an entity with all the components, or throws and leaves nothing behind. */
  spawn(world: World, values: Values): Entity;
}

/** A set of components that entities are spawned with. */
export function bundle<Types extends Readonly<Record<string, ComponentType>>>(
  types: Types,
): Bundle<BundleValues<Types>> {
  return {
    spawn(world, values) {
      const parts = Object.entries(types).map(([key, type]): Part => {
        if (values[key] === undefined)
          throw new TypeError(`The bundle needs a value for "${key}".`);
        return [type, values[key]];
      });
      return furnish(world, world.create(), parts);
    },
  };
}
