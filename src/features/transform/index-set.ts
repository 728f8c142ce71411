/** A set of entity indices that is filled and emptied every tick without allocating. */
export class IndexSet {
  count = 0;
  /** The first `count` are the members, in the order of adding. */
  items = new Uint32Array(0);
  #members = new Uint8Array(0);

  has(index: number): boolean {
    return index < this.#members.length && this.#members[index] === 1;
  }

  add(index: number): void {
    if (index >= this.#members.length) this.#grow((index + 1) * 2);
    else if (this.#members[index] === 1) return;
    this.#members[index] = 1;
    this.items[this.count++] = index;
  }

  clear(): void {
    for (let i = 0; i < this.count; i++) this.#members[this.items[i]] = 0;
    this.count = 0;
  }

  #grow(length: number): void {
    const members = new Uint8Array(length);
    const items = new Uint32Array(length);
    members.set(this.#members);
    items.set(this.items);
    this.#members = members;
    this.items = items;
  }
}
