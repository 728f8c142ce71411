import { entityIndex, Handles, type Handle } from './handles.ts';

/** Holds values behind handles. A stale handle never reaches its slot's next value. */
export class Arena<T> implements Iterable<[Handle, T]> {
  readonly #handles = new Handles<Handle>();
  readonly #values: (T | undefined)[] = [];

  /** How many values it holds. */
  get count(): number {
    return this.#handles.count;
  }

  /** Stores a value, and returns its handle. */
  insert(value: T): Handle {
    const handle = this.#handles.allocate();
    this.#values[entityIndex(handle)] = value;
    return handle;
  }

  /** Inserts a value that needs to know its own handle. */
  insertWith(make: (handle: Handle) => T): Handle {
    const handle = this.insert(undefined as T);
    try {
      const value = make(handle);
      if (this.contains(handle)) this.#values[entityIndex(handle)] = value;
      return handle;
    } catch (error) {
      this.remove(handle);
      throw error;
    }
  }

  /** Inserts only where there is room already: see `reserve`. */
  tryInsert(value: T): Handle | undefined {
    return this.#handles.spare > 0 ? this.insert(value) : undefined;
  }

  /** Makes room for at least this many more values. */
  reserve(additional: number): void {
    this.#handles.reserve(additional);
  }

  /** Whether a handle's value is still there. */
  contains(handle: Handle): boolean {
    return this.#handles.contains(handle);
  }

  /** A handle's value, unless that was removed. */
  get(handle: Handle): T | undefined {
    return this.contains(handle) ? this.#values[entityIndex(handle)] : undefined;
  }

  /** The value in a slot, whatever its generation. */
  getByIndex(index: number): T | undefined {
    return this.#values[index];
  }

  /** The live handle of a slot, or 0. */
  handleAt(index: number): Handle {
    return this.#handles.at(index);
  }

  /** Returns the value that it removed. */
  remove(handle: Handle): T | undefined {
    if (!this.contains(handle)) return undefined;
    const value = this.#values[entityIndex(handle)];
    this.#values[entityIndex(handle)] = undefined;
    this.#handles.release(handle);
    return value;
  }

  /** Removes the values for which `keep` is false. */
  retain(keep: (value: T, handle: Handle) => boolean): void {
    for (const [handle, value] of this) if (!keep(value, handle)) this.remove(handle);
  }

  /** Removes everything and returns it. */
  drain(): [Handle, T][] {
    const entries = [...this];
    this.clear();
    return entries;
  }

  /** Removes everything, which makes every handle stale. */
  clear(): void {
    this.retain(() => false);
  }

  /** Each handle with its value, in the order of the slots. */
  *[Symbol.iterator](): Iterator<[Handle, T]> {
    for (let index = 0; index < this.#handles.length; index++) {
      const handle = this.handleAt(index);
      if (handle) yield [handle, this.#values[index] as T];
    }
  }
}
