import { mat4, vec3 } from 'gl-matrix';
import { type Entity, entityIndex, type World } from '../../ecs/index.ts';
import { writeStored } from '../../runtime/stored-fields.ts';
import { Parent, Transform } from '../../runtime/transform.ts';
import { worldMatrixOf } from '../../runtime/world-matrix.ts';
import { quaternionOf } from '../../schema/types/rotation.ts';
import { entitiesNamed } from './named-entities.ts';

/** Gives each player the place and the heading of `point`. */
export function movePlayersTo(world: World, point: Entity): void {
  const transforms = world.storage(Transform);
  for (const player of entitiesNamed(world, 'player')) {
    const parent = world.storage(Parent).get(player)?.entity as Entity | undefined;
    const local = mat4.invert(mat4.create(), worldMatrixOf(world, parent)) ?? mat4.create();
    mat4.multiply(local, local, worldMatrixOf(world, point));
    const yaw = (Math.atan2(local[8], local[10]) * 180) / Math.PI;
    const position = [...mat4.getTranslation(vec3.create(), local)];
    writeStored(transforms, entityIndex(player), 'position', position);
    writeStored(transforms, entityIndex(player), 'rotation', quaternionOf([0, yaw, 0]));
  }
}
