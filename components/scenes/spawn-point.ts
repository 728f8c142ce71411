import { mat4, vec3 } from 'gl-matrix';
import { type Entity, entityIndex, join, type World } from '../../src/ecs/index.ts';
import { writeStored } from '../../src/runtime/stored-fields.ts';
import { quaternionOf } from '../../src/schema/types/rotation.ts';
import { Player } from '../../src/features/player/components.ts';
import { Parent, Transform } from '../../src/runtime/transform.ts';
import { worldMatrixOf } from '../../src/runtime/world-matrix.ts';

/** Gives each player the place and the heading of `point`. */
export function movePlayersTo(world: World, point: Entity): void {
  const transforms = world.storage(Transform);
  for (const [player] of join(world.storage(Player), transforms)) {
    const parent = world.storage(Parent).get(player)?.entity as Entity | undefined;
    const local = mat4.invert(mat4.create(), worldMatrixOf(world, parent)) ?? mat4.create();
    mat4.multiply(local, local, worldMatrixOf(world, point));
    const yaw = (Math.atan2(local[8], local[10]) * 180) / Math.PI;
    const position = [...mat4.getTranslation(vec3.create(), local)];
    writeStored(transforms, entityIndex(player), 'position', position);
    writeStored(transforms, entityIndex(player), 'rotation', quaternionOf([0, yaw, 0]));
  }
}
