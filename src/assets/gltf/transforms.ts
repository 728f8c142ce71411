import { mat4, quat, vec3 } from 'gl-matrix';
import type { ModelNode } from '../model.ts';
import { checkFinite, readFinite } from './accessors.ts';
import { isGiven, type Json, numbers, object, Refusal } from './json.ts';
import type { Source } from './source.ts';

type Transform = Pick<ModelNode, 'position' | 'rotation' | 'scale'>;

export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Makes each quaternion a unit one, in place. One of no length becomes no rotation. */
export function normalizeRotations<T extends number[] | Float32Array>(values: T): T {
  for (let i = 0; i < values.length; i += 4) {
    const length = Math.hypot(values[i], values[i + 1], values[i + 2], values[i + 3]);
    if (length === 0) values[i + 3] = 1;
    else for (let k = i; k < i + 4; k++) values[k] /= length;
  }
  return values;
}

/** gl-matrix's own `decompose` loses mirroring, and divides by a scale of zero. */
function decompose(matrix: number[]): Transform {
  const axes = [0, 4, 8].map((start) => matrix.slice(start, start + 3));
  const scale = axes.map((axis) => Math.hypot(...axis));
  if (vec3.dot(axes[0], vec3.cross([], axes[1], axes[2])) < 0) scale[0] *= -1;
  axes.forEach((axis, i) => vec3.scale(axis, axis, Math.fround(scale[i]) ? 1 / scale[i] : 0));
  const flat = scale.indexOf(0);
  if (flat >= 0) vec3.cross(axes[flat], axes[(flat + 1) % 3], axes[(flat + 2) % 3]);
  const rotation = [0, 0, 0, 1];
  quat.fromMat3(rotation, axes.flat());
  return {
    position: matrix.slice(12, 15),
    rotation: normalizeRotations(rotation),
    scale: numbers({ matrix: scale }, 'matrix', [1, 1, 1]),
  };
}

export function readTransform(node: Json): Transform {
  if (node.matrix) return decompose(numbers(node, 'matrix', IDENTITY));
  return {
    position: numbers(node, 'translation', [0, 0, 0]),
    rotation: normalizeRotations(numbers(node, 'rotation', [0, 0, 0, 1])),
    scale: numbers(node, 'scale', [1, 1, 1]),
  };
}

/** The matrices of EXT_mesh_gpu_instancing. */
export function readInstances(source: Source, instancing: Json): Float32Array | undefined {
  const counts = new Set<number>();
  function read(name: string, fallback: number[]): (i: number) => Float32Array | number[] {
    const accessor = object(instancing.attributes)[name];
    if (!isGiven(accessor)) return () => fallback;
    const size = fallback.length;
    const values = readFinite(source, accessor, size, 'the instances');
    if (size === 4) normalizeRotations(values);
    counts.add(values.length / size);
    return (i) => values.subarray(i * size, (i + 1) * size);
  }
  const position = read('TRANSLATION', [0, 0, 0]);
  const rotation = read('ROTATION', [0, 0, 0, 1]);
  const scale = read('SCALE', [1, 1, 1]);
  if (counts.size === 0) return undefined;
  if (counts.size > 1) throw new Refusal('the attributes of its instances differ in length.');
  const [count] = counts;
  source.budget.spend(count * 64);
  const matrices = new Float32Array(count * 16);
  for (let i = 0; i < count; i++) {
    const matrix = matrices.subarray(i * 16, i * 16 + 16);
    mat4.fromRotationTranslationScale(matrix, rotation(i), position(i), scale(i));
  }
  return checkFinite(matrices, 'the instances');
}
