import { grown } from '../grow.ts';
import {
  MaskedStorage,
  type ReadStorage,
  type Storage,
  type StorageBackend,
  type StorageKind,
} from '../storage.ts';

export interface ReadDenseStorage<T> extends ReadStorage<T> {
  /** Every value, with no gaps and in no particular order. */
  readonly values: readonly Readonly<T>[];
  /** The entity index of each item of `values`. */
  readonly indices: readonly number[];
}

export interface DenseStorage<T> extends Storage<T> {
  /** Every value, with no gaps and in no particular order. Removal moves the last one. */
  readonly values: readonly T[];
  /** The entity index of each item of `values`. */
  readonly indices: readonly number[];
}

class PackedBackend<T> implements StorageBackend<T> {
  readonly values: T[] = [];
  readonly indices: number[] = [];
  #positions = new Uint32Array(0);

  get(index: number): T {
    return this.values[this.#positions[index]];
  }

  set(index: number, value: T): void {
    this.#positions = grown(this.#positions, index + 1);
    if (this.indices[this.#positions[index]] !== index) {
      this.#positions[index] = this.indices.push(index) - 1;
    }
    this.values[this.#positions[index]] = value;
  }

  delete(index: number): void {
    const position = this.#positions[index];
    const lastIndex = this.indices.pop() as number;
    const lastValue = this.values.pop() as T;
    if (lastIndex === index) return;
    this.indices[position] = lastIndex;
    this.values[position] = lastValue;
    this.#positions[lastIndex] = position;
  }
}

/** Any values, packed together behind a table of positions. */
export function dense<T>(): StorageKind<DenseStorage<T>> {
  return (owner) => {
    const backend = new PackedBackend<T>();
    const { values, indices } = backend;
    return Object.assign(new MaskedStorage(owner, backend), { values, indices });
  };
}
