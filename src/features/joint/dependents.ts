const NONE: ReadonlySet<never> = new Set();

/** The index of an entity, or a reference such as `#hook`. */
export type Dependency = number | string;

/** Which items depend on each entity and reference. */
export class Dependents<Item> {
  readonly #byKey = new Map<Dependency, Set<Item>>();
  readonly #byItem = new Map<Item, readonly Dependency[]>();

  of(key: Dependency): ReadonlySet<Item> {
    return this.#byKey.get(key) ?? NONE;
  }

  /** Replaces all that an item depends on. */
  set(item: Item, keys: readonly Dependency[]): void {
    this.delete(item);
    this.#byItem.set(item, keys);
    for (const key of keys) {
      this.#byKey.set(key, (this.#byKey.get(key) ?? new Set<Item>()).add(item));
    }
  }

  delete(item: Item): void {
    for (const key of this.#byItem.get(item) ?? []) {
      const items = this.#byKey.get(key);
      items?.delete(item);
      if (items?.size === 0) this.#byKey.delete(key);
    }
    this.#byItem.delete(item);
  }
}
