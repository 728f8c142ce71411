import { mat3, vec3 } from 'gl-matrix';

const toLocal = new Float64Array(9);
const [eye, target, margin] = Array.from({ length: 3 }, () => new Float64Array(3));

/** Whether the line from `eye` to `target` meets a box that has grown by a share of `margin`. */
function crosses(box: Float32Array, grown: number): boolean {
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 3; axis++) {
    const way = target[axis] - eye[axis] || 1e-30;
    const low = (box[axis] - margin[axis] * grown - eye[axis]) / way;
    const high = (box[axis + 3] + margin[axis] * grown - eye[axis]) / way;
    enter = Math.max(enter, Math.min(low, high));
    leave = Math.min(leave, Math.max(low, high));
  }
  return enter <= leave;
}

function holdsTarget(box: Float32Array, grown: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const room = margin[axis] * grown;
    if (target[axis] < box[axis] - room || target[axis] > box[axis + 3] + room) return false;
  }
  return true;
}

/** From the camera to what it should see, in the scene's space. */
export class LineOfSight {
  readonly from = new Float64Array(3);
  readonly to = new Float64Array(3);
  radius = 0;

  /** Whether `box`, as placed by `matrix`, is in the way. */
  isBlockedBy(box: Float32Array, matrix: Float32Array): boolean {
    for (let i = 0; i < 9; i++) toLocal[i] = matrix[i];
    if (!mat3.invert(toLocal, toLocal)) return false;
    for (let axis = 0; axis < 3; axis++) {
      eye[axis] = this.from[axis] - matrix[9 + axis];
      target[axis] = this.to[axis] - matrix[9 + axis];
      const squared = toLocal[axis] ** 2 + toLocal[axis + 3] ** 2 + toLocal[axis + 6] ** 2;
      margin[axis] = this.radius * Math.sqrt(squared);
    }
    vec3.transformMat3(eye, eye, toLocal);
    vec3.transformMat3(target, target, toLocal);
    if (!crosses(box, 1)) return false;
    // Close to the target, the margin would catch what stands beside or behind it.
    if (!holdsTarget(box, 1)) return true;
    return holdsTarget(box, 0) ? this.#isNearer(box, matrix) : crosses(box, 0);
  }

  /** Whether the middle of a box is on the camera's side of the target, as seen from above. */
  #isNearer(box: Float32Array, matrix: Float32Array): boolean {
    let ahead = 0;
    for (let axis = 0; axis < 3; axis += 2) {
      let middle = matrix[9 + axis];
      for (let i = 0; i < 3; i++) middle += (matrix[i * 3 + axis] * (box[i] + box[i + 3])) / 2;
      ahead += (middle - this.to[axis]) * (this.from[axis] - this.to[axis]);
    }
    return ahead >= 0;
  }
}
