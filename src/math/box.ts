// A box is six numbers: least x, y, z, then greatest.

/** Empties a box, which is six numbers: the least x, y and z, then the greatest. */
export function clearBox(box: Float32Array): Float32Array {
  return box.fill(Infinity, 0, 3).fill(-Infinity, 3);
}

/** Grows a box to hold the one at offset `at` of `boxes`. */
export function growBox(box: Float32Array, boxes: Float32Array, at = 0): void {
  if (boxes[at] < box[0]) box[0] = boxes[at];
  if (boxes[at + 1] < box[1]) box[1] = boxes[at + 1];
  if (boxes[at + 2] < box[2]) box[2] = boxes[at + 2];
  if (boxes[at + 3] > box[3]) box[3] = boxes[at + 3];
  if (boxes[at + 4] > box[4]) box[4] = boxes[at + 4];
  if (boxes[at + 5] > box[5]) box[5] = boxes[at + 5];
}

/** Writes the box around `box` as moved by the 12 numbers of `matrices` that begin at `m`. */
export function transformBox(
  out: Float32Array,
  at: number,
  box: Float32Array,
  matrices: Float32Array,
  m: number,
): void {
  const x = (box[0] + box[3]) / 2;
  const y = (box[1] + box[4]) / 2;
  const z = (box[2] + box[5]) / 2;
  const halfX = box[3] - x;
  const halfY = box[4] - y;
  const halfZ = box[5] - z;
  for (let axis = 0; axis < 3; axis++) {
    const a = matrices[m + axis];
    const b = matrices[m + axis + 3];
    const c = matrices[m + axis + 6];
    const centre = a * x + b * y + c * z + matrices[m + axis + 9];
    const half = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
    out[at + axis] = centre - half;
    out[at + axis + 3] = centre + half;
  }
}

/** A box as its centre and its half-size. */
export class Span {
  x = NaN;
  y = NaN;
  z = NaN;
  halfX = NaN;
  halfY = NaN;
  halfZ = NaN;

  set(box: Float32Array): this {
    this.x = (box[0] + box[3]) / 2;
    this.y = (box[1] + box[4]) / 2;
    this.z = (box[2] + box[5]) / 2;
    this.halfX = box[3] - this.x;
    this.halfY = box[4] - this.y;
    this.halfZ = box[5] - this.z;
    return this;
  }
}
