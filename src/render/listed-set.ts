/** A set that a frame can go through by index, since an iterator would be garbage. */
export class ListedSet<T> extends Set<T> {
  #list: readonly T[] | undefined;

  get list(): readonly T[] {
    return (this.#list ??= [...this]);
  }

  override add(item: T): this {
    if (!this.has(item)) this.#list = undefined;
    return super.add(item);
  }

  override delete(item: T): boolean {
    if (this.has(item)) this.#list = undefined;
    return super.delete(item);
  }

  override clear(): void {
    this.#list = undefined;
    super.clear();
  }
}
