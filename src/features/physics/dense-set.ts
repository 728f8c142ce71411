/** A set whose items are in an array, in no order. Adding and removing take constant time. */
export class DenseSet<T> {
  readonly items: T[] = [];
  readonly #positions = new Map<T, number>();

  add(item: T): void {
    if (!this.#positions.has(item)) this.#positions.set(item, this.items.push(item) - 1);
  }

  delete(item: T): void {
    const position = this.#positions.get(item);
    if (position === undefined) return;
    const last = this.items[this.items.length - 1];
    this.items[position] = last;
    this.#positions.set(last, position);
    this.items.pop();
    this.#positions.delete(item);
  }
}
