import { BitSet } from './bit-set.ts';
import { ChangeLog, Inserted, Modified, Removed, type ChangeReader } from './changes.ts';
import { describeHandle, entityIndex, type Entity } from './handles.ts';
import type { Scope } from './scope.ts';

/** A storage as a system that only reads it sees it. */
export interface ReadStorage<T> {
  /** How many entities have the component. */
  readonly count: number;
  /** Whether an entity is alive and has the component. */
  contains(entity: Entity): boolean;
  /** Whether the entity that has this index now has the component. */
  containsIndex(index: number): boolean;
  /** An entity's value, if it has one. */
  get(entity: Entity): Readonly<T> | undefined;
  /** The value at an entity index, such as a join gives. */
  getByIndex(index: number): Readonly<T> | undefined;
  /** A new, independent reader of this storage's changes. */
  changes(): ChangeReader;
  /** @internal A reader of the changes to entities that are, at that moment, in `others` too. */
  changesAmong(others: ReadStorage<unknown>): ChangeReader;
}

/** The values of one component in one world. */
export interface Storage<T> extends ReadStorage<T> {
  /** While false, changes reach no reader. */
  emitting: boolean;
  /** An entity's value, if it has one. After changing it in place, call `markModified`. */
  get(entity: Entity): T | undefined;
  /** The value at an entity index, such as a join gives. */
  getByIndex(index: number): T | undefined;
  /** Returns the value that it replaced. Throws for a dead entity. */
  insert(entity: Entity, value: T): T | undefined;
  /** An entity's value, which `make` supplies if it has none. */
  getOrInsert(entity: Entity, make: () => T): T;
  /** Tells whether there was anything to remove. */
  remove(entity: Entity): boolean;
  /** Tells readers that a value was changed in place. */
  markModified(index: number): void;
  /** @internal The same for the first `count` of `indices`, which must all have a value. */
  markAllModified(indices: Uint32Array, count: number): void;
  /** Takes the component from every entity. */
  clear(): void;
  /** Removes everything and returns it, in the order of the indices. */
  drain(): [Entity, T][];
}

/** Where a storage keeps values. `get` and `delete` are called only for an index that was set. */
export interface StorageBackend<T> {
  /** The value at an entity index. */
  get(index: number): T | undefined;
  /** Stores or replaces the value at an entity index. */
  set(index: number, value: T): unknown;
  /** Forgets the value at an entity index. */
  delete(index: number): unknown;
}

/** Whose storage it is. */
export interface StorageOwner {
  readonly type: { readonly name: string };
  readonly scope: Scope;
}

/** Makes a component's storage, once for each world. */
export type StorageKind<S> = (owner: StorageOwner) => S;

/** Adds membership, liveness checks and change tracking to a back end. */
export class MaskedStorage<T> implements Storage<T> {
  emitting = true;
  readonly mask = new BitSet();
  readonly scope: Scope;
  readonly type: StorageOwner['type'];
  readonly #backend: StorageBackend<T>;
  readonly #logs: ChangeLog[] = [];

  constructor({ type, scope }: StorageOwner, backend: StorageBackend<T>) {
    this.type = type;
    this.scope = scope;
    this.#backend = backend;
  }

  get count(): number {
    return this.mask.count;
  }

  get watched(): boolean {
    return this.#logs.length > 0;
  }

  contains(entity: Entity): boolean {
    return this.containsIndex(entityIndex(entity)) && this.scope.handles.contains(entity);
  }

  containsIndex(index: number): boolean {
    return this.mask.has(index);
  }

  get(entity: Entity): T | undefined {
    return this.scope.handles.contains(entity) ? this.getByIndex(entityIndex(entity)) : undefined;
  }

  getByIndex(index: number): T | undefined {
    this.scope.guard?.(this.type, false);
    return this.mask.has(index) ? this.#backend.get(index) : undefined;
  }

  insert(entity: Entity, value: T): T | undefined {
    const index = this.writableIndex(entity);
    const present = this.mask.has(index);
    const replaced = present ? this.#backend.get(index) : undefined;
    this.#backend.set(index, value);
    if (present) this.#emit(index, Modified);
    else this.admit(index);
    return replaced;
  }

  getOrInsert(entity: Entity, make: () => T): T {
    if (!this.contains(entity)) this.insert(entity, make());
    return this.get(entity) as T;
  }

  remove(entity: Entity): boolean {
    this.scope.guard?.(this.type, true);
    if (!this.contains(entity)) return false;
    this.evict(entityIndex(entity));
    return true;
  }

  markModified(index: number): void {
    this.scope.guard?.(this.type, true);
    if (this.watched && this.mask.has(index)) this.#emit(index, Modified);
  }

  markAllModified(indices: Uint32Array, count: number): void {
    this.scope.guard?.(this.type, true);
    if (!this.emitting) return;
    const logs = this.#logs;
    const end = this.scope.handles.length;
    for (let i = 0; i < logs.length; i++) logs[i].recordAll(indices, count, end, Modified);
  }

  clear(): void {
    this.scope.guard?.(this.type, true);
    this.mask.forEach((index) => this.evict(index));
  }

  drain(): [Entity, T][] {
    const entries: [Entity, T][] = [];
    this.mask.forEach((index) => {
      entries.push([this.scope.handles.at(index), this.#backend.get(index) as T]);
    });
    this.clear();
    return entries;
  }

  changes(): ChangeReader {
    return this.#startLog(undefined);
  }

  changesAmong(others: ReadStorage<unknown>): ChangeReader {
    return this.#startLog((others as MaskedStorage<unknown>).mask);
  }

  /** Removes the value of a slot that has one. */
  evict(index: number): void {
    this.#backend.delete(index);
    this.mask.delete(index);
    this.#emit(index, Removed);
  }

  protected admit(index: number): void {
    if (this.mask.count === 0) this.scope.firstInsertions++;
    this.mask.add(index);
    this.#emit(index, Inserted);
  }

  protected writableIndex(entity: Entity): number {
    this.scope.guard?.(this.type, true);
    if (!this.scope.handles.contains(entity)) throw deadEntityError(this.type.name, entity);
    return entityIndex(entity);
  }

  #startLog(among: BitSet | undefined): ChangeLog {
    const log = new ChangeLog(this.#logs, among);
    this.mask.forEach((index) => log.record(index, Inserted));
    return log;
  }

  #emit(index: number, kind: number): void {
    if (!this.emitting) return;
    const logs = this.#logs;
    for (let i = 0; i < logs.length; i++) logs[i].record(index, kind);
  }
}

function deadEntityError(component: string, entity: Entity): Error {
  return new Error(`Cannot write "${component}": entity ${describeHandle(entity)} is not alive.`);
}

/** A storage kind over a back end of your own. A `Map<number, T>` is one. */
export function customStorage<T>(makeBackend: () => StorageBackend<T>): StorageKind<Storage<T>> {
  return (owner) => new MaskedStorage(owner, makeBackend());
}
