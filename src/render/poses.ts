import { isFiniteNumber } from '../math/numbers.ts';
import { Table } from './table.ts';

/** The joints and morph weights that deform an instance. A scene's `addPose` makes one. */
export interface Pose {
  /** Twelve numbers for each joint, from bind space to the instance's own space. */
  readonly joints: Float32Array;
  /** One for each morph target. */
  readonly weights: Float32Array;
}

const recordCount = ({ joints, weights }: Pose): number => 1 + joints.length / 12 + weights.length;

/** A sum is finite only if all its terms are, and adding is much faster than asking each. */
function isAllFinite(joints: Float32Array): boolean {
  let sum = 0;
  for (let i = 0; i < joints.length; i += 4) {
    sum += joints[i] + joints[i + 1] + (joints[i + 2] + joints[i + 3]);
  }
  return isFiniteNumber(sum);
}

/**
 * Poses as shaders read them: a record with the numbers of joints and of morph targets in use, then
 * one for each joint, then one with the number and weight of each of those targets.
 */
export class Poses {
  readonly table = new Table(3);
  /** Where each pose begins in the table, and the instances that have it. */
  readonly entries = new Map<Pose, { readonly start: number; readonly users: Set<number> }>();
  readonly #freeStartsBySize = new Map<number, number[]>();
  /** Record 0 stays empty: it is the pose of instances that have none. */
  #end = 1;

  add(jointCount: number, morphCount: number): Pose {
    const joints = new Float32Array(jointCount * 12);
    for (let i = 0; i < joints.length; i += 12) joints[i] = joints[i + 4] = joints[i + 8] = 1;
    const pose = { joints, weights: new Float32Array(morphCount) };
    const size = recordCount(pose);
    const start = this.#freeStartsBySize.get(size)?.pop() ?? this.#end;
    this.#end = Math.max(this.#end, start + size);
    this.table.reserve(this.#end);
    this.entries.set(pose, { start, users: new Set() });
    this.write(pose, start);
    return pose;
  }

  write({ joints, weights }: Pose, start: number): void {
    const { data, changes } = this.table;
    if (!isAllFinite(joints)) {
      for (let i = 0; i < joints.length; i++) if (!isFiniteNumber(joints[i])) joints[i] = 0;
    }
    data.set(joints, (start + 1) * 12);
    const firstMorph = start + 1 + joints.length / 12;
    let end = firstMorph;
    for (let target = 0; target < weights.length; target++) {
      if (!isFiniteNumber(weights[target])) weights[target] = 0;
      if (weights[target] === 0) continue;
      data[end * 12] = target;
      data[end++ * 12 + 1] = weights[target];
    }
    data[start * 12] = joints.length / 12;
    data[start * 12 + 1] = end - firstMorph;
    for (let record = start; record < end; record++) changes.mark(record);
  }

  remove(pose: Pose): void {
    const entry = this.entries.get(pose);
    if (!entry) return;
    const starts = this.#freeStartsBySize.get(recordCount(pose)) ?? [];
    starts.push(entry.start);
    this.#freeStartsBySize.set(recordCount(pose), starts);
    this.entries.delete(pose);
  }
}
