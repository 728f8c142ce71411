import { mat4, vec3 } from 'gl-matrix';
import { type Entity, entityIndex, join, type World } from '../../ecs/index.ts';
import { writeStored } from '../../runtime/stored-fields.ts';
import { quaternionOf } from '../../schema/types/rotation.ts';
import { Player } from '../player/components.ts';
import { Parent, Transform, WorldTransform } from '../transform/components.ts';

function matrixOf(world: World, entity: Entity | undefined): mat4 {
  const matrix = mat4.create();
  const affine = entity && world.storage(WorldTransform).get(entity)?.matrix;
  if (affine) affine.forEach((value, i) => (matrix[i + Math.floor(i / 3)] = value));
  return matrix;
}

/** Gives each player the place and the heading of `point`. */
export function movePlayersTo(world: World, point: Entity): void {
  const transforms = world.storage(Transform);
  for (const [player] of join(world.storage(Player), transforms)) {
    const parent = world.storage(Parent).get(player)?.entity as Entity | undefined;
    const local = mat4.invert(mat4.create(), matrixOf(world, parent)) ?? mat4.create();
    mat4.multiply(local, local, matrixOf(world, point));
    const yaw = (Math.atan2(local[8], local[10]) * 180) / Math.PI;
    const position = [...mat4.getTranslation(vec3.create(), local)];
    writeStored(transforms, entityIndex(player), 'position', position);
    writeStored(transforms, entityIndex(player), 'rotation', quaternionOf([0, yaw, 0]));
  }
}
