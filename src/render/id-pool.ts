/** Hands out small integers, and reuses those that come back. */
export class IdPool {
  /** Every id is below this. */
  end = 0;
  readonly #free: number[] = [];

  get size(): number {
    return this.end - this.#free.length;
  }

  take(): number {
    return this.#free.pop() ?? this.end++;
  }

  release(id: number): void {
    this.#free.push(id);
  }
}
