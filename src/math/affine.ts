// Transforms as twelve numbers: the x, y and z axes, then the translation. They sit side by side in
// long arrays, which gl-matrix cannot address without making a view of each. What runs for every moved
// entity is written out, because V8 does not unroll loops, and in the `cubes` benchmark these would
// take twice as long.

type Numbers = ArrayLike<number>;
type Parts = Readonly<Record<'position' | 'rotation' | 'scale', Numbers>>;

/** How many numbers a transform is: its x, y and z axes, then its translation. */
export const AFFINE = 12;

/** A new transform that changes nothing. */
export function identityAffine(): Float32Array {
  return Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
}

/** Copies the transform at offset `fromAt` of `from` to offset `at` of `out`. */
export function copyAffine(out: Float32Array, at: number, from: Numbers, fromAt: number): void {
  out[at] = from[fromAt];
  out[at + 1] = from[fromAt + 1];
  out[at + 2] = from[fromAt + 2];
  out[at + 3] = from[fromAt + 3];
  out[at + 4] = from[fromAt + 4];
  out[at + 5] = from[fromAt + 5];
  out[at + 6] = from[fromAt + 6];
  out[at + 7] = from[fromAt + 7];
  out[at + 8] = from[fromAt + 8];
  out[at + 9] = from[fromAt + 9];
  out[at + 10] = from[fromAt + 10];
  out[at + 11] = from[fromAt + 11];
}

/** From entry `index` of three columns: positions, quaternions and scales. */
export function composeAffine(
  out: Float32Array,
  at: number,
  { position, rotation, scale }: Parts,
  index = 0,
): void {
  const v = index * 3;
  const q = index * 4;
  const x = rotation[q];
  const y = rotation[q + 1];
  const z = rotation[q + 2];
  const w = rotation[q + 3];
  const sx = scale[v];
  const sy = scale[v + 1];
  const sz = scale[v + 2];
  out[at] = (1 - 2 * (y * y + z * z)) * sx;
  out[at + 1] = 2 * (x * y + w * z) * sx;
  out[at + 2] = 2 * (x * z - w * y) * sx;
  out[at + 3] = 2 * (x * y - w * z) * sy;
  out[at + 4] = (1 - 2 * (x * x + z * z)) * sy;
  out[at + 5] = 2 * (y * z + w * x) * sy;
  out[at + 6] = 2 * (x * z + w * y) * sz;
  out[at + 7] = 2 * (y * z - w * x) * sz;
  out[at + 8] = (1 - 2 * (x * x + y * y)) * sz;
  out[at + 9] = position[v];
  out[at + 10] = position[v + 1];
  out[at + 11] = position[v + 2];
}

/**
 * `composeAffine` for the entries that `indices` lists from `start` to `end`, each into the same entry
 * of `a` and `b`. Returns where it stopped: at `end`, or at one that `isUsableAffine` might refuse.
 */
export function composeMany(
  a: Float32Array,
  b: Float32Array,
  { position, rotation, scale }: Parts,
  indices: Uint32Array,
  start: number,
  end: number,
): number {
  for (let i = start; i < end; i++) {
    const index = indices[i];
    const v = index * 3;
    const x = rotation[index * 4];
    const y = rotation[index * 4 + 1];
    const z = rotation[index * 4 + 2];
    const w = rotation[index * 4 + 3];
    const sx = scale[v];
    const sy = scale[v + 1];
    const sz = scale[v + 2];
    const px = position[v];
    const py = position[v + 1];
    const pz = position[v + 2];
    const size = sx * sx + sy * sy + sz * sz + px * px + py * py + pz * pz;
    if (!(size < 1e18 && x * x + y * y + z * z + w * w < 4)) return i;
    const at = index * AFFINE;
    a[at] = b[at] = (1 - 2 * (y * y + z * z)) * sx;
    a[at + 1] = b[at + 1] = 2 * (x * y + w * z) * sx;
    a[at + 2] = b[at + 2] = 2 * (x * z - w * y) * sx;
    a[at + 3] = b[at + 3] = 2 * (x * y - w * z) * sy;
    a[at + 4] = b[at + 4] = (1 - 2 * (x * x + z * z)) * sy;
    a[at + 5] = b[at + 5] = 2 * (y * z + w * x) * sy;
    a[at + 6] = b[at + 6] = 2 * (x * z + w * y) * sz;
    a[at + 7] = b[at + 7] = 2 * (y * z - w * x) * sz;
    a[at + 8] = b[at + 8] = (1 - 2 * (x * x + y * y)) * sz;
    a[at + 9] = b[at + 9] = px;
    a[at + 10] = b[at + 10] = py;
    a[at + 11] = b[at + 11] = pz;
  }
  return end;
}

/** `out = outer × inner`. The result may overwrite either. */
export function multiplyAffine(
  out: Float32Array,
  at: number,
  outer: Numbers,
  outerAt: number,
  inner: Numbers,
  innerAt: number,
): void {
  const xx = inner[innerAt];
  const xy = inner[innerAt + 1];
  const xz = inner[innerAt + 2];
  const yx = inner[innerAt + 3];
  const yy = inner[innerAt + 4];
  const yz = inner[innerAt + 5];
  const zx = inner[innerAt + 6];
  const zy = inner[innerAt + 7];
  const zz = inner[innerAt + 8];
  const px = inner[innerAt + 9];
  const py = inner[innerAt + 10];
  const pz = inner[innerAt + 11];
  for (let row = 0; row < 3; row++) {
    const a = outer[outerAt + row];
    const b = outer[outerAt + row + 3];
    const c = outer[outerAt + row + 6];
    out[at + row] = a * xx + b * xy + c * xz;
    out[at + row + 3] = a * yx + b * yy + c * yz;
    out[at + row + 6] = a * zx + b * zy + c * zz;
    out[at + row + 9] = a * px + b * py + c * pz + outer[outerAt + row + 9];
  }
}

/** The length of the three numbers at `at`: for an axis, its scale. */
export function lengthAt(numbers: Numbers, at: number): number {
  return Math.sqrt(numbers[at] ** 2 + numbers[at + 1] ** 2 + numbers[at + 2] ** 2);
}

/** False for NaN and infinity, and for numbers so large that using them would give those. */
export function isUsableAffine(matrix: Numbers, at: number): boolean {
  const sum = sizeAt(matrix, at) + sizeAt(matrix, at + 3) + sizeAt(matrix, at + 6);
  return sum + sizeAt(matrix, at + 9) < 1e12;
}

function sizeAt(numbers: Numbers, at: number): number {
  return Math.abs(numbers[at]) + Math.abs(numbers[at + 1]) + Math.abs(numbers[at + 2]);
}

/** Puts a light at a transform's origin, shining along its −Z. */
export function aimLight(
  light: { position: Float32Array; direction: Float32Array },
  matrix: Numbers,
  at: number,
): void {
  const length = lengthAt(matrix, at + 6) || 1;
  for (let i = 0; i < 3; i++) {
    light.position[i] = matrix[at + 9 + i];
    light.direction[i] = -matrix[at + 6 + i] / length;
  }
}
