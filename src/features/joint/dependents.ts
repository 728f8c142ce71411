const NONE: ReadonlySet<never> = new Set();

/** Which items depend on each entity, by its index. */
export class Dependents<Item> {
  readonly #byIndex = new Map<number, Set<Item>>();
  readonly #byItem = new Map<Item, readonly number[]>();

  of(index: number): ReadonlySet<Item> {
    return this.#byIndex.get(index) ?? NONE;
  }

  /** Replaces all that an item depends on. */
  set(item: Item, indices: readonly number[]): void {
    this.delete(item);
    this.#byItem.set(item, indices);
    for (const index of indices) {
      this.#byIndex.set(index, (this.#byIndex.get(index) ?? new Set<Item>()).add(item));
    }
  }

  delete(item: Item): void {
    for (const index of this.#byItem.get(item) ?? []) {
      const items = this.#byIndex.get(index);
      items?.delete(item);
      if (items?.size === 0) this.#byIndex.delete(index);
    }
    this.#byItem.delete(item);
  }
}
