// Each function here shortens a ray to a nearer hit, and tells whether it found one.
import { AFFINE, copyAffine, multiplyAffine } from '../../math/index.ts';
import type { Geometry } from '../../render.ts';
import type { Deformer, ModelLayout, NodePose } from '../model/components.ts';
import { Ray } from './ray.ts';
import { TriangleTree } from './triangle-tree.ts';

const trees = new WeakMap<Geometry, TriangleTree>();
const local = new Ray();
const matrix = new Float32Array(AFFINE);
let deformed = new Float32Array(0);
let bones = new Float32Array(0);

export function hitGeometry(
  ray: Ray,
  geometry: Geometry,
  place: Float32Array,
  hitsBacks: boolean,
): boolean {
  if (!local.enter(ray, place) || !local.meetsBox(geometry.bounds)) return false;
  let tree = trees.get(geometry);
  if (!tree) trees.set(geometry, (tree = new TriangleTree(geometry)));
  local.hitsBacks = hitsBacks;
  tree.hit(local);
  return local.leave(ray);
}

/** The model's entity is at `places[at]`. */
export function hitModel(
  ray: Ray,
  layout: ModelLayout,
  pose: NodePose | undefined,
  places: Float32Array,
  at: number,
): boolean {
  const { matrices } = pose ?? layout;
  let isHit = false;
  for (let i = 0; i < layout.parts.length; i++) {
    const { geometry, material, node, offset, deformer } = layout.parts[i];
    const deforming = deformer < 0 ? undefined : layout.deformers[deformer];
    copyAffine(matrix, 0, places, at);
    if (!deforming?.joints.length) {
      if (offset) multiplyAffine(matrix, 0, matrices, node * AFFINE, offset, 0);
      else copyAffine(matrix, 0, matrices, node * AFFINE);
      multiplyAffine(matrix, 0, places, at, matrix, 0);
    }
    if (!deforming) {
      isHit = hitGeometry(ray, geometry, matrix, material.doubleSided === true) || isHit;
    } else if (geometry.topology === 'triangle-list' && local.enter(ray, matrix)) {
      const weights = pose?.weights.get(deforming.node) ?? layout.asset.nodes[node].morphWeights;
      morph(geometry, weights ?? []);
      if (deforming.joints.length > 0) skin(geometry, deforming, matrices);
      local.hitsBacks = material.doubleSided || deforming.mirrored;
      hitDeformed(geometry);
      isHit = local.leave(ray) || isHit;
    }
  }
  return isHit;
}

function morph({ positions, morphTargets = [] }: Geometry, weights: ArrayLike<number>): void {
  if (deformed.length < positions.length) deformed = new Float32Array(positions.length);
  deformed.set(positions);
  for (let target = 0; target < morphTargets.length; target++) {
    const shifts = morphTargets[target].positions;
    if (!shifts || !weights[target]) continue;
    for (let i = 0; i < positions.length; i++) deformed[i] += shifts[i] * weights[target];
  }
}

function skin(geometry: Geometry, deformer: Deformer, matrices: Float32Array): void {
  const { positions, joints, weights } = geometry;
  if (!joints || !weights) return;
  const { joints: nodes, inverseBinds } = deformer;
  if (bones.length < nodes.length * AFFINE) bones = new Float32Array(nodes.length * AFFINE);
  for (let i = 0; i < nodes.length; i++) {
    multiplyAffine(bones, i * AFFINE, matrices, nodes[i] * AFFINE, inverseBinds, i * AFFINE);
  }
  for (let at = 0, first = 0; at < positions.length; at += 3, first += 4) {
    const x = deformed[at];
    const y = deformed[at + 1];
    const z = deformed[at + 2];
    deformed[at] = deformed[at + 1] = deformed[at + 2] = 0;
    for (let k = first; k < first + 4; k++) {
      for (let i = 0, b = joints[k] * AFFINE; i < 3 && weights[k] > 0; i++, b++) {
        const moved = bones[b] * x + bones[b + 3] * y + bones[b + 6] * z + bones[b + 9];
        deformed[at + i] += moved * weights[k];
      }
    }
  }
}

function hitDeformed({ indices, positions }: Geometry): void {
  const count = indices?.length ?? positions.length / 3;
  for (let i = 0; i + 2 < count; i += 3) {
    if (!indices) local.hitTriangle(deformed, i * 3, i * 3 + 3, i * 3 + 6);
    else local.hitTriangle(deformed, indices[i] * 3, indices[i + 1] * 3, indices[i + 2] * 3);
  }
}
