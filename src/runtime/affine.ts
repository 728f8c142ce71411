// Transforms as twelve numbers: the x, y and z axes, then the translation. They sit side by side in
// long arrays, which gl-matrix cannot address without making a view of each.

type Numbers = ArrayLike<number>;

export const AFFINE = 12;

export function identityAffine(): Float32Array {
  return Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
}

export function copyAffine(out: Float32Array, at: number, from: Numbers, fromAt: number): void {
  for (let i = 0; i < AFFINE; i++) out[at + i] = from[fromAt + i];
}

/** From entry `index` of three columns: positions, quaternions and scales. */
export function composeAffine(
  out: Float32Array,
  at: number,
  { position, rotation, scale }: { position: Numbers; rotation: Numbers; scale: Numbers },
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

/** `out = outer × inner`. The result may overwrite `inner`, but not `outer`. */
export function multiplyAffine(
  out: Float32Array,
  at: number,
  outer: Numbers,
  outerAt: number,
  inner: Numbers,
  innerAt: number,
): void {
  for (let column = 0; column < AFFINE; column += 3) {
    const x = inner[innerAt + column];
    const y = inner[innerAt + column + 1];
    const z = inner[innerAt + column + 2];
    for (let row = 0; row < 3; row++) {
      const o = outerAt + row;
      const shift = column === 9 ? outer[o + 9] : 0;
      out[at + column + row] = outer[o] * x + outer[o + 3] * y + outer[o + 6] * z + shift;
    }
  }
}

/** The length of the three numbers at `at`: for an axis, its scale. */
export function lengthAt(numbers: Numbers, at: number): number {
  return Math.sqrt(numbers[at] ** 2 + numbers[at + 1] ** 2 + numbers[at + 2] ** 2);
}

/** False for NaN and infinity, and for numbers so large that using them would give those. */
export function isUsableAffine(matrix: Numbers, at: number): boolean {
  let sum = 0;
  for (let i = 0; i < AFFINE; i++) sum += Math.abs(matrix[at + i]);
  return sum < 1e12;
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
