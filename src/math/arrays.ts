import { isFiniteNumber } from './numbers.ts';

type Growable = Float32Array | Int32Array | Uint32Array | Uint8Array;

/** The array itself if it is long enough, or else a copy at least twice as long. */
export function withRoom<T extends Growable>(array: T, length: number, fill = 0): T {
  if (length <= array.length) return array;
  const Type = array.constructor as new (length: number) => T;
  const grown = new Type(Math.max(length, array.length * 2));
  grown.fill(fill, array.length).set(array);
  return grown;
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

/** Replaces NaN and infinity, which must not reach the GPU, with 0 in the first `count` numbers. */
export function makeFinite(data: Float32Array, count = data.length): Float32Array {
  for (let i = 0; i < count; i++) if (!isFiniteNumber(data[i])) data[i] = 0;
  return data;
}
