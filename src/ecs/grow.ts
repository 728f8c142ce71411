export type NumberArray =
  | Float32Array
  | Float64Array
  | Int8Array
  | Int16Array
  | Int32Array
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array;

/** The power of two that holds `length` items, so that growing one by one stays linear. */
export function capacityFor(length: number): number {
  return length <= 16 ? 16 : 2 ** (32 - Math.clz32(length - 1));
}

/** A longer copy of a typed array. */
export function resized<A extends NumberArray>(array: A, length: number): A {
  const copy = new (array.constructor as new (length: number) => A)(length);
  copy.set(array);
  return copy;
}

/** The array itself if it has room for `length` items, or else a copy that has. */
export function grown<A extends NumberArray>(array: A, length: number): A {
  return length <= array.length ? array : resized(array, capacityFor(length));
}

/** The array itself if it is in shared memory and long enough, or else a copy that is. */
export function shared<A extends NumberArray>(array: A, length = array.length): A {
  if (array.buffer instanceof SharedArrayBuffer && length <= array.length) return array;
  const Type = array.constructor as new (buffer: SharedArrayBuffer) => A;
  const copy = new Type(new SharedArrayBuffer(length * array.BYTES_PER_ELEMENT));
  copy.set(array);
  return copy;
}
