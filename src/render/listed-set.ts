/** A set that a frame can go through by index, since an iterator would be garbage. */
export class ListedSet<T> extends Set<T> {
  #list: readonly T[] | undefined;

  /** The items in the order that they were added. The array lasts until the set changes. */
  get list(): readonly T[] {
    return (this.#list ??= [...this]);
  }

  /** Adds an item, unless it is there already. */
  override add(item: T): this {
    if (!this.has(item)) this.#list = undefined;
    return super.add(item);
  }

  /** Removes an item, and says whether it was there. */
  override delete(item: T): boolean {
    if (this.has(item)) this.#list = undefined;
    return super.delete(item);
  }

  /** Removes every item. */
  override clear(): void {
    this.#list = undefined;
    super.clear();
  }
}
