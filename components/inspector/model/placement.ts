// The transforms that the markup gives, whatever physics has done since.
import { mat4, quat, vec3 } from 'gl-matrix';
import { Transform } from '../../../src/runtime/transform.ts';
import { anglesOf } from '../../../src/schema/types/rotation.ts';
import { GameEntityBase } from '../../markup/entity-element.ts';
import type { Authored } from './authored.ts';
import { parentTag } from './nodes.ts';
import { rounded, storedOf } from './values.ts';

export type Part = keyof typeof Transform.fields;
export const PARTS = ['position', 'rotation', 'scale'] as const;

/** Doubles, where gl-matrix would make floats. */
export const newMatrix = (): mat4 => mat4.identity(new Array<number>(16));

/** The stored form: for `rotation`, a quaternion. */
const authoredPart = (authored: Authored, element: Element, part: Part): number[] =>
  storedOf(Transform.fields[part], authored.text(element, part)) as number[];

/** From an entity's space to that of its scene or prefab. */
export function authoredMatrix(authored: Authored, element: Element | undefined): mat4 {
  const matrix = newMatrix();
  for (let at = element; at instanceof GameEntityBase; at = parentTag(at)) {
    const tag = at;
    const [position, rotation, scale] = PARTS.map((part) => authoredPart(authored, tag, part));
    const step = mat4.fromRotationTranslationScale(newMatrix(), rotation, position, scale);
    mat4.multiply(matrix, step, matrix);
  }
  return matrix;
}

/** Attribute text for the stored form of a part. */
export function partText(part: Part, stored: ArrayLike<number>): string {
  const numbers = Array.from(stored);
  if (part === 'rotation')
    return anglesOf(numbers)
      .map((angle) => rounded(angle, 2))
      .join(' ');
  const parts = numbers.map((value) => rounded(value));
  return part === 'scale' && new Set(parts).size === 1 ? String(parts[0]) : parts.join(' ');
}

/** The nearest that position, rotation and scale come to a matrix, which may shear. */
export function decompose(matrix: mat4): Record<Part, ArrayLike<number>> {
  const scale = mat4.getScaling([0, 0, 0], matrix);
  if (mat4.determinant(matrix) < 0) scale[0] *= -1;
  const turn = mat4.scale(newMatrix(), matrix, vec3.inverse([0, 0, 0], scale));
  const rotation = mat4.getRotation([0, 0, 0, 1], turn);
  return {
    position: mat4.getTranslation([0, 0, 0], matrix),
    rotation: Number.isFinite(rotation[3]) ? quat.normalize(rotation, rotation) : [0, 0, 0, 1],
    scale,
  };
}
