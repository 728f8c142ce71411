import { customStorage, type Storage, type StorageBackend, type StorageKind } from '../storage.ts';

class ArrayBackend<T> implements StorageBackend<T> {
  readonly #values: (T | undefined)[] = [];

  get(index: number): T | undefined {
    return this.#values[index];
  }

  set(index: number, value: T): void {
    // A gap would turn the array into a dictionary.
    while (this.#values.length < index) this.#values.push(undefined);
    this.#values[index] = value;
  }

  delete(index: number): void {
    this.#values[index] = undefined;
  }
}

/** Any values, in an array indexed by entity: for components that most entities have. */
export function objects<T>(): StorageKind<Storage<T>> {
  return customStorage(() => new ArrayBackend<T>());
}
