import { clearBox, growBox } from '../math/box.ts';
import { boundsOf, type Geometry } from './geometry.ts';
import type { Pose } from './poses.ts';

interface Reach {
  /** The joints that move any vertex. */
  readonly joints: Int32Array;
  /** For each, the centre and the half-size of the box around those vertices. */
  readonly spans: Float64Array;
  /** The box around each morph target's differences. */
  readonly morphs: readonly Float32Array[];
}

const reaches = new WeakMap<Geometry, Reach>();
const result = new Float32Array(6);
const morphShift = new Float32Array(6);

const spanOf = (box: Float32Array): number[] =>
  [1, -1].flatMap((sign) => [0, 1, 2].map((axis) => (box[axis + 3] + sign * box[axis]) / 2));

function measure({ positions, joints, weights, morphTargets = [] }: Geometry): Reach {
  const boxes: Float32Array[] = [];
  const part = new Float32Array(6);
  for (let i = 0; joints && weights && i < joints.length; i++) {
    if (weights[i] === 0) continue;
    for (let side = 0; side < 6; side++) part[side] = positions[(i >> 2) * 3 + (side % 3)];
    growBox((boxes[joints[i]] ??= clearBox(new Float32Array(6))), part);
  }
  return {
    joints: Int32Array.from(boxes.flatMap((_, joint) => joint)),
    spans: Float64Array.from(boxes.flatMap(spanOf)),
    morphs: morphTargets.map((target) => boundsOf(target.positions ?? new Float32Array(0))),
  };
}

/** A skinned vertex is an average of where its joints would take it. */
function encloseJoints({ joints, spans }: Reach, m: Float32Array): void {
  const lastJoint = m.length / 12 - 1;
  const shiftX = (morphShift[3] + morphShift[0]) / 2;
  const shiftY = (morphShift[4] + morphShift[1]) / 2;
  const shiftZ = (morphShift[5] + morphShift[2]) / 2;
  const growX = morphShift[3] - shiftX;
  const growY = morphShift[4] - shiftY;
  const growZ = morphShift[5] - shiftZ;
  clearBox(result);
  for (let i = 0; i < joints.length; i++) {
    const at = Math.min(joints[i], lastJoint) * 12;
    const x = spans[i * 6] + shiftX;
    const y = spans[i * 6 + 1] + shiftY;
    const z = spans[i * 6 + 2] + shiftZ;
    const halfX = spans[i * 6 + 3] + growX;
    const halfY = spans[i * 6 + 4] + growY;
    const halfZ = spans[i * 6 + 5] + growZ;
    for (let axis = 0; axis < 3; axis++) {
      const a = m[at + axis];
      const b = m[at + axis + 3];
      const c = m[at + axis + 6];
      const centre = a * x + b * y + c * z + m[at + axis + 9];
      const half = Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ;
      if (centre - half < result[axis]) result[axis] = centre - half;
      if (centre + half > result[axis + 3]) result[axis + 3] = centre + half;
    }
  }
}

/** A box that holds the geometry in the pose. It is overwritten by the next call. */
export function posedBounds(geometry: Geometry, pose: Pose): Float32Array {
  let reach = reaches.get(geometry);
  if (!reach) reaches.set(geometry, (reach = measure(geometry)));

  morphShift.fill(0);
  for (let i = 0; i < reach.morphs.length && i < pose.weights.length; i++) {
    const weight = pose.weights[i];
    for (let side = 0; weight !== 0 && side < 6; side++) {
      morphShift[side] += weight * reach.morphs[i][weight > 0 ? side : (side + 3) % 6];
    }
  }
  if (pose.joints.length > 0 && reach.joints.length > 0) encloseJoints(reach, pose.joints);
  else for (let side = 0; side < 6; side++) result[side] = geometry.bounds[side] + morphShift[side];
  return result;
}
