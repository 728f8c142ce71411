import type { Entity } from '../handles.ts';
import { MaskedStorage, type Storage, type StorageBackend, type StorageKind } from '../storage.ts';

export interface FlagStorage extends Storage<true> {
  insert(entity: Entity, value?: true): true | undefined;
}

const noData: StorageBackend<true> = { get: () => true, set: () => {}, delete: () => {} };

/** No data: an entity has the component or has not. */
export function flags(): StorageKind<FlagStorage> {
  return (owner) => new MaskedStorage(owner, noData) as FlagStorage;
}
