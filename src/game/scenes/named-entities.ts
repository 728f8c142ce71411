import {
  type ComponentType,
  type Entity,
  join,
  type Storage,
  type World,
} from '../../ecs/index.ts';
import { namedTargets } from '../../runtime/registry.ts';

/** The entities that a word such as `player` stands for. */
export function entitiesNamed(world: World, word: string): Entity[] {
  const type = namedTargets.get(word) as ComponentType<Storage<object>> | undefined;
  return type ? Array.from(join(world.storage(type)), ([entity]) => entity) : [];
}
