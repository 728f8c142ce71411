import { resource, type ResourceType, type World } from '../ecs/index.ts';

/** In a scene's ECS world: the world of its game, with what outlives scenes. */
export const GameScope = resource<World>('game-scope', undefined, { transient: true });

/** A resource that all the scenes of one game share, and that outlives them. */
export function gameResource<T, View = Readonly<T>>(
  name: string,
  make: (game: World) => T,
): ResourceType<T, View> {
  const type: ResourceType<T, View> = resource<T, View>(
    name,
    (world) => world.resources.find(GameScope)?.resources.get(type) ?? make(world),
    { transient: true },
  );
  return type;
}

/** The game's variables by name. Merge yours into `GameElements.Vars` to give them types. */
export type Variables = GameElements.Vars;

/** The game's variables, which scripts know as `world.vars`. */
export const Vars = gameResource<Variables>('vars', () => ({}));
