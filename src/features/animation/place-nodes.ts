import { AFFINE, identityAffine } from '../../math/index.ts';
import type { Rig } from './rig.ts';

const IDENTITY = identityAffine();

/**
 * Works out the matrices of a rig's nodes from its `values`. It is `composeAffine` and then
 * `multiplyAffine`, in half the time, since a node's own matrix never leaves the registers.
 */
export function placeNodes(matrices: Float32Array, { nodes, parents, values }: Rig): void {
  const count = nodes.length;
  for (let slot = 0; slot < count; slot++) {
    const rotationAt = count * 3 + slot * 4;
    const scaleAt = count * 7 + slot * 3;
    const x = values[rotationAt];
    const y = values[rotationAt + 1];
    const z = values[rotationAt + 2];
    const w = values[rotationAt + 3];
    // This makes the quaternion one of unit length.
    const twice = 2 / (x * x + y * y + z * z + w * w || 1);
    const xx = (1 - twice * (y * y + z * z)) * values[scaleAt];
    const xy = twice * (x * y + w * z) * values[scaleAt];
    const xz = twice * (x * z - w * y) * values[scaleAt];
    const yx = twice * (x * y - w * z) * values[scaleAt + 1];
    const yy = (1 - twice * (x * x + z * z)) * values[scaleAt + 1];
    const yz = twice * (y * z + w * x) * values[scaleAt + 1];
    const zx = twice * (x * z + w * y) * values[scaleAt + 2];
    const zy = twice * (y * z - w * x) * values[scaleAt + 2];
    const zz = (1 - twice * (x * x + y * y)) * values[scaleAt + 2];
    const px = values[slot * 3];
    const py = values[slot * 3 + 1];
    const pz = values[slot * 3 + 2];

    const outer = parents[slot] < 0 ? IDENTITY : matrices;
    const from = Math.max(parents[slot], 0) * AFFINE;
    const at = nodes[slot] * AFFINE;
    for (let row = 0; row < 3; row++) {
      const a = outer[from + row];
      const b = outer[from + row + 3];
      const c = outer[from + row + 6];
      matrices[at + row] = a * xx + b * xy + c * xz;
      matrices[at + row + 3] = a * yx + b * yy + c * yz;
      matrices[at + row + 6] = a * zx + b * zy + c * zz;
      matrices[at + row + 9] = a * px + b * py + c * pz + outer[from + row + 9];
    }
  }
}
