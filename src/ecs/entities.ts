import type { Entity } from './handles.ts';
import { resource, type ResourceType } from './resources.ts';

/** `Entities` under a system's `read`. */
export interface ReadEntities {
  /** False once the entity has been deleted. */
  isAlive(entity: Entity): boolean;
  /** The entity that has this index now, or 0. */
  entityAt(index: number): Entity;
}

/** `Entities` under a system's `write`. */
export interface WriteEntities extends ReadEntities {
  /** The entity takes components at once, and enters joins at `maintain`. */
  create(): Entity;
  /** The entity lives on until `maintain`. */
  delete(entity: Entity): boolean;
}

/** The world's entities, for systems. Declare it under `write` to create and delete. */
export const Entities: ResourceType<WriteEntities, ReadEntities> = /* @__PURE__ */ resource(
  'entities',
  (world): WriteEntities => ({
    isAlive: (entity) => world.isAlive(entity),
    entityAt: (index) => world.entityAt(index),
    create: () => world.createLater(),
    delete: (entity) => world.deleteLater(entity),
  }),
  { transient: true },
);
