export { Arena } from './arena.ts';
export { Inserted, Modified, Removed, type ChangeReader, type Changes } from './changes.ts';
export { component, type ComponentType, type SaveOptions } from './component.ts';
export { Dispatcher, type DispatcherOptions } from './dispatcher.ts';
export { Entities, type ReadEntities, type WriteEntities } from './entities.ts';
export { entityIndex, type Entity, type Handle } from './handles.ts';
export { intent, type IntentChannel, type IntentReader, type IntentType } from './intents.ts';
export { join, maybe, not, type Join } from './join.ts';
export { optional, resource, type Resources, type ResourceType } from './resources.ts';
export type { Matches, Ranges } from './selection.ts';
export { customStorage } from './storage.ts';
export type { ReadStorage, Storage, StorageBackend, StorageKind } from './storage.ts';
export type {
  ColumnConstructor,
  ColumnLayout,
  ColumnStorage,
  ReadColumnStorage,
} from './storages/column-types.ts';
export { columns } from './storages/columns.ts';
export { dense, type DenseStorage, type ReadDenseStorage } from './storages/dense.ts';
export { flags, type FlagStorage } from './storages/flags.ts';
export { hashMap, orderedMap } from './storages/maps.ts';
export { objects } from './storages/objects.ts';
export { system } from './system.ts';
export type { Access, NoAccess, System, SystemData, SystemOptions } from './system.ts';
export { World } from './world.ts';

// Nothing above imports these, so a bundle has only those that it uses.
export { group, type Group } from './group.ts';
export { Lazy, type LazyUpdates } from './lazy.ts';
export { ParallelDispatcher } from './parallel/parallel-dispatcher.ts';
export { parallelSystem, type ParallelSystem } from './parallel/parallel-system.ts';
export { serveSystems } from './parallel/serve.ts';
export { WorkerPool, type WorkerPoolOptions } from './parallel/worker-pool.ts';
export { runSystem, runWith } from './run.ts';
export type { Delta } from './saving/delta.ts';
export { DeltaReader } from './saving/delta-reader.ts';
export { DeltaWriter } from './saving/delta-writer.ts';
export { deserialize, serialize, type SerializedWorld } from './saving/serialize.ts';
export { StableIds, type StableIdMap } from './saving/stable-ids.ts';
export { buildEntity, bundle, type Bundle, type EntityBuilder } from './spawn.ts';
