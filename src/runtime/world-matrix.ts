import { mat4 } from 'gl-matrix';
import type { Entity, World } from '../ecs/index.ts';
import { WorldTransform } from './transform.ts';

/** A copy of an entity's world transform in gl-matrix's form, or the identity if it has none. */
export function worldMatrixOf(world: World, entity: Entity | undefined): mat4 {
  const matrix = mat4.create();
  const affine = entity && world.storage(WorldTransform).get(entity)?.matrix;
  if (affine) affine.forEach((value, i) => (matrix[i + Math.floor(i / 3)] = value));
  return matrix;
}
