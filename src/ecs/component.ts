import type { Entity } from './handles.ts';
import type { Storage, StorageKind } from './storage.ts';

/** How a component or a resource is serialised and synced. */
export interface SaveOptions {
  /** Fields that hold an entity or a list of them, or `true` if the value itself is that. */
  readonly references?: true | readonly string[];
  /** Fields that are left out, or `true` to leave out the whole value. */
  readonly transient?: true | readonly string[];
  /** Puts a component in deltas. */
  readonly synced?: boolean;
}

/** A declaration, shared by any number of worlds. `S` is the type of its storage. */
export interface ComponentType<S = Storage<unknown>> extends SaveOptions {
  /** Tells it from a resource or an intent. */
  readonly kind: 'component';
  /** What messages and saves call it. */
  readonly name: string;
  /** Makes its storage, once for each world. */
  readonly makeStorage: StorageKind<S>;
}

/** What a storage's `insert` takes. */
export type InputOf<S> = S extends { insert(entity: Entity, value: infer V): unknown } ? V : never;

/** Declares a component. `makeStorage`, such as `dense()` or `columns()`, decides how it is kept. */
export function component<S extends Storage<unknown>>(
  name: string,
  makeStorage: StorageKind<S>,
  options?: SaveOptions,
): ComponentType<S> {
  return { ...options, kind: 'component', name, makeStorage };
}
