type Growable = Float32Array | Int32Array | Uint32Array | Uint8Array;

/** The array itself if it is long enough, or else a copy at least twice as long. */
export function withRoom<T extends Growable>(array: T, length: number, fill = 0): T {
  if (length <= array.length) return array;
  const Type = array.constructor as new (length: number) => T;
  const grown = new Type(Math.max(length, array.length * 2));
  grown.fill(fill, array.length).set(array);
  return grown;
}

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

/** Copies `source` over `target`, and says whether they differed. */
export function copyChanges(target: Float32Array, source: Float32Array): boolean {
  for (let i = 0; i < target.length; i++) {
    if (target[i] === source[i]) continue;
    target.set(source);
    return true;
  }
  return false;
}

export function setVec4(
  to: Float32Array,
  at: number,
  xyz: ArrayLike<number>,
  w: number,
  scale = 1,
): void {
  for (let i = 0; i < 3; i++) to[at + i] = xyz[i] * scale;
  to[at + 3] = w;
}
