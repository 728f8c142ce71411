import { customStorage, type Storage, type StorageBackend, type StorageKind } from '../storage.ts';

/** For rare components: memory follows how many entities have one. */
export function hashMap<T>(): StorageKind<Storage<T>> {
  return customStorage(() => new Map<number, T>());
}

class SortedBackend<T> implements StorageBackend<T> {
  readonly #indices: number[] = [];
  readonly #values: T[] = [];

  get(index: number): T {
    return this.#values[this.#search(index)];
  }

  set(index: number, value: T): void {
    const position = this.#search(index);
    const replaced = this.#indices[position] === index ? 1 : 0;
    this.#indices.splice(position, replaced, index);
    this.#values.splice(position, replaced, value);
  }

  delete(index: number): void {
    const position = this.#search(index);
    this.#indices.splice(position, 1);
    this.#values.splice(position, 1);
  }

  /** Where the index is, or would go. */
  #search(index: number): number {
    let low = 0;
    let high = this.#indices.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#indices[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** For rare components that seldom come and go: packed in the order that joins visit them. */
export function orderedMap<T>(): StorageKind<Storage<T>> {
  return customStorage(() => new SortedBackend<T>());
}
