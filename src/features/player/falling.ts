import { type Entity, entityIndex, WorldTransform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';
import { Player, PlayerMotion } from './components.ts';

/** In metres: how far a third-person player falls, unless it has a `fall-limit`. */
const LONGEST_FALL = 30;

export function hasFallen(scene: World, player: Entity): boolean {
  const settings = scene.storage(Player).get(player);
  const motion = scene.storage(PlayerMotion).get(player);
  if (!settings || !motion) return false;
  const y = scene.storage(WorldTransform).columns.matrix[entityIndex(player) * AFFINE + 10];
  if (settings.fallLimit !== null) return y < settings.fallLimit;
  return settings.mode === 'third-person' && y < motion.level - LONGEST_FALL;
}
