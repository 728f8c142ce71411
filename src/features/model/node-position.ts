import { type Entity, entityIndex, WorldTransform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE, multiplyAffine } from '../../math/index.ts';
import { LAST_TICK, LoadedModel, ModelPose } from './components.ts';

const matrix = new Float32Array(AFFINE);

/** Where a node of an entity's model is in the scene as of the last tick, if it has that node. */
export function nodePosition(
  world: World,
  entity: Entity,
  name: string,
): [number, number, number] | null {
  const layout = world.storage(LoadedModel).get(entity);
  const node = layout?.nodesByName.get(name);
  if (!layout || node === undefined) return null;
  const pose = world.storage(ModelPose).get(entity);
  pose?.sample(LAST_TICK);
  const places = world.storage(WorldTransform).columns.matrix;
  const { matrices } = pose ?? layout;
  multiplyAffine(matrix, 0, places, entityIndex(entity) * AFFINE, matrices, node * AFFINE);
  return [matrix[9], matrix[10], matrix[11]];
}
