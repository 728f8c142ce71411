import type { ComponentType } from './component.ts';
import type { IntentChannel, IntentReader, IntentType } from './intents.ts';
import type { OptionalResource, ResourceType } from './resources.ts';
import type { ReadStorage, Storage } from './storage.ts';
import type { ColumnStorage, ReadColumnStorage } from './storages/column-types.ts';
import type { DenseStorage, ReadDenseStorage } from './storages/dense.ts';
import type { World } from './world.ts';

export type Accessible =
  | ComponentType<unknown>
  | ResourceType<unknown, unknown>
  | OptionalResource<unknown, unknown>
  | IntentType;

/** What a system reads or writes, under the names that its body uses. */
export type Access = Readonly<Record<string, Accessible>>;
/** The `read` or `write` of a system that declares none. */
export type NoAccess = Record<never, never>;

type ReadOnlyStorage<S> = S extends { readonly layout: infer L; add: ColumnStorage['add'] }
  ? ReadColumnStorage<L>
  : S extends DenseStorage<infer T>
    ? ReadDenseStorage<T>
    : S extends Storage<infer T>
      ? ReadStorage<T>
      : never;

type ReadView<A> =
  A extends ComponentType<infer S>
    ? ReadOnlyStorage<S>
    : A extends ResourceType<unknown, infer View>
      ? View
      : A extends OptionalResource<unknown, infer View>
        ? View | undefined
        : A extends IntentType<infer T>
          ? IntentReader<T>
          : never;

type WriteView<A> =
  A extends ComponentType<infer S>
    ? S
    : A extends ResourceType<infer T, unknown>
      ? T
      : A extends OptionalResource<infer T, unknown>
        ? T | undefined
        : A extends IntentType<infer T>
          ? IntentChannel<T>
          : never;

/** What a system's body sees: exactly what it declared. */
export type SystemData<Read, Write> = { readonly [K in keyof Read]: ReadView<Read[K]> } & {
  readonly [K in keyof Write]: WriteView<Write[K]>;
};

export interface SystemDeclaration<Read extends Access = Access, Write extends Access = Access> {
  /** What messages, `after` and `before` call it. */
  readonly name: string;
  /** The components, resources and intents that it only reads. */
  readonly read?: Read;
  /** Those that it changes or sends. */
  readonly write?: Write;
  /** Names of systems. With a trailing `?`, a name may be missing from the dispatcher. */
  readonly after?: readonly string[];
  /** The systems that must run later, named as in `after`. */
  readonly before?: readonly string[];
}

/** What a system declares and does. */
export interface SystemOptions<
  Read extends Access = NoAccess,
  Write extends Access = NoAccess,
  State = undefined,
> extends SystemDeclaration<Read, Write> {
  /** Runs once for each world, and returns the system's state there. */
  setup?(data: SystemData<Read, Write>, world: World): State;
  /** Runs at each dispatch, with what it declared and what `setup` returned. */
  run(data: SystemData<Read, Write>, state: State): void;
  /** Releases what `setup` made, when the system leaves its world. */
  dispose?(data: SystemData<Read, Write>, state: State): void;
}

/** A system with its types erased. It holds no state, so worlds can share it. */
export interface System extends SystemDeclaration {
  /** Runs once for each world, and returns the system's state there. */
  setup?(data: never, world: World): unknown;
  /** Runs at each dispatch. */
  run(data: never, state: never): void;
  /** Releases what `setup` made. */
  dispose?(data: never, state: never): void;
}

/** Declares a system, and infers the types of its data from `read` and `write`. */
export function system<
  Read extends Access = NoAccess,
  Write extends Access = NoAccess,
  State = undefined,
>(options: SystemOptions<Read, Write, State>): System {
  const twice = Object.keys(options.read ?? {}).find((key) => options.write?.[key]);
  if (twice) throw new Error(`System "${options.name}" has "${twice}" in both read and write.`);
  return options;
}

/** The types behind a system's `read` or `write`. */
export function typesOf(access: Access = {}): { readonly name: string }[] {
  return Object.values(access).map((type) => (type.kind === 'optional' ? type.type : type));
}
