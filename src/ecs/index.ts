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
