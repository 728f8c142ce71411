import type { Entity } from './handles.ts';
import type { Scope } from './scope.ts';
import { Selection, type Matches, type Ranges } from './selection.ts';
import { MaskedStorage, type ReadStorage } from './storage.ts';

type AnyStorage = ReadStorage<unknown>;

export interface Maybe<S> {
  readonly maybe: S;
}

export interface Not {
  readonly not: AnyStorage;
}

export type JoinTerm = AnyStorage | Maybe<AnyStorage> | Not;

type ValueIn<S> = S extends { getByIndex(index: number): infer V } ? V : never;
type Values<Terms> = Terms extends readonly [infer First, ...infer Rest]
  ? First extends Not
    ? Values<Rest>
    : First extends Maybe<infer S>
      ? [ValueIn<S>, ...Values<Rest>]
      : [Exclude<ValueIn<First>, undefined>, ...Values<Rest>]
  : Terms extends readonly []
    ? []
    : unknown[];

/** In a join: does not narrow it, and gives `undefined` where the component is absent. */
export function maybe<S extends AnyStorage>(storage: S): Maybe<S> {
  return { maybe: storage };
}

/** In a join: leaves out the entities that have this component. */
export function not(storage: AnyStorage): Not {
  return { not: storage };
}

/** The entities that match some terms, in the order of their indices. */
export class Join<Row extends unknown[] = unknown[]> implements Iterable<[Entity, ...Row]> {
  readonly #scope: Scope;
  readonly #selection: Selection;
  readonly #valued: AnyStorage[] = [];
  #loops = 0;

  constructor(terms: readonly JoinTerm[]) {
    const storages = terms.map((term) => {
      const { maybe, not } = (term ?? {}) as Partial<Maybe<AnyStorage> & Not>;
      const storage = maybe ?? not ?? term;
      if (storage instanceof MaskedStorage) return storage;
      throw new TypeError('A join takes storages, such as world.storage(type), not their types.');
    });
    const scope = storages[0]?.scope;
    if (!scope || storages.some((storage) => storage.scope !== scope)) {
      throw new TypeError('A join needs one or more storages, all of the same world.');
    }
    const required = storages.filter((storage, i) => storage === terms[i]).map(({ mask }) => mask);
    const excluded = storages.filter((_, i) => 'not' in terms[i]).map(({ mask }) => mask);
    this.#valued = storages.filter((_, i) => !('not' in terms[i]));
    this.#scope = scope;
    this.#selection = new Selection(required.length > 0 ? required : [scope.alive], [
      ...excluded,
      scope.unborn,
    ]);
  }

  /** How many entities match now. */
  get count(): number {
    return this.read().count;
  }

  /** Whether the entity with this index matches. */
  containsIndex(index: number): boolean {
    return this.#selection.has(index);
  }

  /** The matching indices, in a reused buffer that only this join's next use changes. */
  read(): Matches {
    return this.#selection.matches(this.#loops > 0);
  }

  /** The matching indices as runs, in reused buffers: the fastest way through columns. */
  ranges(): Ranges {
    return this.#selection.ranges();
  }

  /** Visits what matched at the start, and skips what has stopped matching since. */
  each(visit: (index: number, entity: Entity) => void): void {
    const selection = this.#selection;
    const { handles } = this.#scope;
    const { count, indices } = this.read();
    const version = selection.version();
    this.#loops++;
    try {
      for (let i = 0; i < count; i++) {
        const index = indices[i];
        if (selection.version() === version || selection.has(index))
          visit(index, handles.at(index));
      }
    } finally {
      this.#loops--;
    }
  }

  /** Like `each`, but yields the entity and its values. It allocates for every entity. */
  *[Symbol.iterator](): Iterator<[Entity, ...Row]> {
    const { count, indices } = this.read();
    for (const index of indices.slice(0, count)) {
      if (!this.containsIndex(index)) continue;
      const values = this.#valued.map((storage) => storage.getByIndex(index));
      yield [this.#scope.handles.at(index), ...(values as Row)];
    }
  }
}

/** Joins storages of one world. Make it once, in `setup`: it stays up to date. */
export function join<const Terms extends readonly JoinTerm[]>(
  ...terms: Terms
): Join<Values<Terms>> {
  return new Join(terms);
}
