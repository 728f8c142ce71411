import { mat3, quat, vec3 } from 'gl-matrix';
import { AFFINE, lengthAt } from '../../math/index.ts';

interface Placement {
  readonly position: ArrayLike<number>;
  readonly rotation: ArrayLike<number>;
}

/** Where `offset` from a node is within the model. The node's scale is ignored unless `scaled`. */
export function placeAtNode(
  matrices: Float32Array,
  node: number,
  offset: Placement,
  scaled: boolean,
): Record<keyof Placement | 'scale', number[]> {
  const at = node * AFFINE;
  const scale = [0, 3, 6].map((axis) => lengthAt(matrices, at + axis) || 1);
  const axes = Array.from(matrices.subarray(at, at + 9), (part, i) => part / scale[(i / 3) | 0]);
  if (mat3.determinant(axes) < 0) {
    for (let i = 0; i < 3; i++) axes[i] *= -1;
    scale[0] *= -1;
  }
  if (!scaled) scale.fill(1);
  const rotation = [0, 0, 0, 1];
  quat.normalize(rotation, quat.fromMat3(rotation, axes));
  const position = Array.from(offset.position, (part, axis) => part * scale[axis]);
  vec3.transformQuat(position, position, rotation);
  vec3.add(position, position, matrices.subarray(at + 9, at + 12));
  quat.multiply(rotation, rotation, Array.from(offset.rotation));
  return { position, rotation, scale };
}
