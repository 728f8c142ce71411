import { clearBox, growBox, transformBox } from './box.ts';
import { boundsOf, type Geometry } from './geometry.ts';
import type { Pose } from './poses.ts';

interface Reach {
  /** The box around the vertices that each joint moves. */
  readonly joints: readonly { readonly joint: number; readonly box: Float32Array }[];
  /** The box around each morph target's differences. */
  readonly morphs: readonly Float32Array[];
}

const reaches = new WeakMap<Geometry, Reach>();
const result = new Float32Array(6);
const morphShift = new Float32Array(6);
const part = new Float32Array(6);

function measure({ positions, joints, weights, morphTargets = [] }: Geometry): Reach {
  const boxes: Float32Array[] = [];
  for (let i = 0; joints && weights && i < joints.length; i++) {
    if (weights[i] === 0) continue;
    for (let side = 0; side < 6; side++) part[side] = positions[(i >> 2) * 3 + (side % 3)];
    growBox((boxes[joints[i]] ??= clearBox(new Float32Array(6))), part);
  }
  return {
    joints: boxes.flatMap((box, joint) => ({ joint, box })),
    morphs: morphTargets.map((target) => boundsOf(target.positions ?? new Float32Array(0))),
  };
}

function morphed(out: Float32Array, box: Float32Array): Float32Array {
  for (let side = 0; side < 6; side++) out[side] = box[side] + morphShift[side];
  return out;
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
  const lastJoint = pose.joints.length / 12 - 1;
  if (lastJoint < 0 || reach.joints.length === 0) return morphed(result, geometry.bounds);

  // A skinned vertex is an average of where its joints would take it.
  clearBox(result);
  for (let i = 0; i < reach.joints.length; i++) {
    const { joint, box } = reach.joints[i];
    transformBox(part, 0, morphed(part, box), pose.joints, Math.min(joint, lastJoint) * 12);
    growBox(result, part);
  }
  return result;
}
