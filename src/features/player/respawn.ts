import { mat3, vec3 } from 'gl-matrix';
import {
  type Entity,
  entityIndex,
  Events,
  Markup,
  Parent,
  Transform,
  WorldTransform,
  writeStored,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Player, PlayerMotion } from './components.ts';

const matrixOf = (scene: World, entity: Entity | undefined): number[] | undefined => {
  const matrix = entity && scene.storage(WorldTransform).get(entity)?.matrix;
  return matrix ? Array.from(matrix) : undefined;
};

/** What `respawn-at` names, in the space of the player's parent. */
function checkpointOf(scene: World, player: Entity): number[] | undefined {
  const markup = scene.resources.get(Markup);
  const at = scene.storage(Player).get(player)?.respawnAt;
  const point = typeof at === 'string' ? matrixOf(scene, markup.resolve(at, player))?.slice(9) : at;
  if (!point && typeof at === 'string') markup.reportMissing('respawn-at', at, player);
  if (!point) return undefined;
  const local = [...point];
  const parent = matrixOf(scene, scene.storage(Parent).get(player)?.entity as Entity | undefined);
  if (parent && mat3.invert(parent, parent)) {
    vec3.transformMat3(local, vec3.subtract(local, local, parent.slice(9)), parent);
  }
  return local;
}

/** Puts a player back at its checkpoint, or where it started, and raises `game-respawn`. */
export function respawn(scene: World, player: Entity): void {
  if (!scene.storage(Player).contains(player)) return;
  const position = checkpointOf(scene, player) ?? scene.storage(PlayerMotion).get(player)?.start;
  if (position) writeStored(scene.storage(Transform), entityIndex(player), 'position', position);
  scene.resources.get(Events).emit('respawn', player);
}
