import { mat4, quat, vec3 } from 'gl-matrix';
import { type Entity, entityIndex } from '../../ecs/index.ts';
import { writeStored } from '../../runtime/stored-fields.ts';
import { Parent, Transform } from '../../runtime/transform.ts';
import { worldMatrixOf } from '../../runtime/world-matrix.ts';
import { anglesOf } from '../../schema/types/rotation.ts';
import type { LiveEntity } from './targets.ts';

/** Where an entity is in its scene; with none, the origin. */
export function placeOf(live: LiveEntity | undefined): { position: number[]; rotation: number[] } {
  const [rotation, position] = [quat.create(), vec3.create()];
  const matrix = live ? worldMatrixOf(live.ecs, live.entity) : mat4.create();
  mat4.decompose(rotation, position, vec3.create(), matrix);
  const isUsable = [...rotation].every(Number.isFinite);
  return { position: [...position], rotation: isUsable ? anglesOf([...rotation]) : [0, 0, 0] };
}

/** Puts an entity at a point of its scene. */
export function moveTo({ ecs, entity }: LiveEntity, [x, y, z]: readonly number[]): void {
  const parent = ecs.storage(Parent).get(entity)?.entity as Entity | undefined;
  const inverse = mat4.invert(mat4.create(), worldMatrixOf(ecs, parent)) ?? mat4.create();
  const position = vec3.transformMat4([0, 0, 0], [x, y, z], inverse);
  writeStored(ecs.storage(Transform), entityIndex(entity), 'position', position);
}
