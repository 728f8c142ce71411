import { mat3 } from 'gl-matrix';
import type { ModelAsset, Skin } from '../../core.ts';
import { AFFINE, composeAffine, multiplyAffine } from '../../math/index.ts';
import type { Deformer, ModelLayout, ModelPart } from './components.ts';

const layouts = new WeakMap<ModelAsset, ModelLayout[]>();

/** Drops the last row of each 4×4 matrix. */
function affinesOf(matrices: Float32Array = new Float32Array(0)): Float32Array {
  return matrices.filter((_, i) => i % 4 !== 3);
}

function product(outer: Float32Array, node: number, inner: Float32Array): Float32Array {
  const matrix = new Float32Array(AFFINE);
  multiplyAffine(matrix, 0, outer, node * AFFINE, inner, 0);
  return matrix;
}

function parentsFirst({ nodes }: ModelAsset, roots: readonly number[]): number[] {
  const order = [...roots];
  for (const node of order) for (const child of nodes[node].children) order.push(child);
  return order;
}

function restMatrices({ nodes }: ModelAsset, order: readonly number[]): Float32Array {
  const matrices = new Float32Array(nodes.length * AFFINE);
  const position = new Float64Array(3);
  const rotation = new Float64Array(4);
  const scale = new Float64Array(3);
  for (const index of order) {
    const node = nodes[index];
    const at = index * AFFINE;
    // Plain arrays would make the engine's hottest function handle a second kind of argument.
    position.set(node.position);
    rotation.set(node.rotation);
    scale.set(node.scale);
    composeAffine(matrices, at, { position, rotation, scale });
    if (node.parent >= 0)
      multiplyAffine(matrices, at, matrices, node.parent * AFFINE, matrices, at);
  }
  return matrices;
}

function placeParts(
  { nodes }: ModelAsset,
  shown: readonly number[],
  matrices: Float32Array,
): Pick<ModelLayout, 'parts' | 'deformers'> {
  const parts: ModelPart[] = [];
  const deformers: Deformer[] = [];
  const deformerIndices = new Map<Skin | string, number>();
  /** A skinned mesh follows its joints, not its node. Those at rest all put it in one place. */
  const bindMatrix = ({ joints, inverseBinds }: Omit<Deformer, 'mirrored'>): Float32Array =>
    product(matrices, joints[0], inverseBinds);

  function deformerOf(node: number, skin: Skin | undefined): number {
    // Skinned nodes share their joints' matrices, unless each has morph weights of its own.
    const owner = nodes[node].morphWeights ? `${node} ${Boolean(skin)}` : skin;
    if (!owner) return -1;
    if (!deformerIndices.has(owner)) {
      const inverseBinds = affinesOf(skin?.inverseBindMatrices);
      const deformer = { node, joints: skin?.joints ?? [], inverseBinds };
      const mirrored = skin !== undefined && mat3.determinant(bindMatrix(deformer)) < 0;
      deformerIndices.set(owner, deformers.push({ ...deformer, mirrored }) - 1);
    }
    return deformerIndices.get(owner) ?? -1;
  }

  for (const node of shown) {
    const { primitives, skin, instances } = nodes[node];
    const offsets = instances && affinesOf(instances);
    for (const primitive of primitives) {
      const isSkinned = skin && primitive.geometry.joints;
      const deformer = deformerOf(node, isSkinned ? skin : undefined);
      const add = (matrix: Float32Array, offset?: Float32Array): void =>
        void parts.push({ ...primitive, matrix, node, offset, deformer });
      if (isSkinned) add(bindMatrix(deformers[deformer]));
      else if (!offsets) add(matrices.subarray(node * AFFINE, (node + 1) * AFFINE));
      for (let at = 0; !isSkinned && offsets && at < offsets.length; at += AFFINE) {
        const offset = offsets.subarray(at, at + AFFINE);
        add(product(matrices, node, offset), offset);
      }
    }
  }
  return { parts, deformers };
}

function layOut(asset: ModelAsset, scene: number): ModelLayout {
  const { nodes } = asset;
  // A skin's joints may lie outside the scene that shows it.
  const roots = [...nodes.keys()].filter((node) => nodes[node].parent < 0);
  const order = parentsFirst(asset, roots);
  const matrices = restMatrices(asset, order);
  const shown = parentsFirst(asset, asset.scenes[scene].roots);
  const nodesByName = new Map<string, number>();
  for (const node of shown) {
    const { name } = nodes[node];
    if (name && !nodesByName.has(name)) nodesByName.set(name, node);
  }
  const lights = shown.filter((node) => nodes[node].light);
  return { asset, order, matrices, nodesByName, lights, ...placeParts(asset, shown, matrices) };
}

export function layoutOf(asset: ModelAsset, scene: number): ModelLayout {
  const byScene = layouts.get(asset) ?? [];
  layouts.set(asset, byScene);
  return (byScene[scene] ??= layOut(asset, scene));
}
