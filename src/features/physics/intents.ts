import type { Entity, Vector3 } from '../../core.ts';
import { component, hashMap, intent, type World } from '../../ecs/index.ts';
import { type Push, Simulation } from './components.ts';

/** Two bodies have begun to touch. */
export interface Collision {
  /** One of the bodies. */
  readonly first: Entity;
  /** The other. */
  readonly second: Entity;
  /** Where they touch, in the scene's space. */
  readonly point: Vector3;
  /** Out of `second`, towards `first`. */
  readonly normal: Vector3;
  /** In N·s. */
  readonly impulse: number;
}

/** Tells systems of what pages know as `game-collide`. */
export const Collisions = intent<Collision>('collisions');

/** What waits for an entity's body to be made. */
export const WaitingPushes = component('waiting-pushes', hashMap<Push[]>(), { transient: true });

/** Acts on a dynamic body at once, or as soon as it has been made. */
export function pushBody(scene: World, entity: Entity, push: Push): void {
  const waiting = scene.storage(WaitingPushes);
  const earlier = waiting.get(entity);
  if (!earlier && scene.resources.find(Simulation)?.push(entity, push)) return;
  // A force is over after its tick, so it does not pile up while a model loads.
  const kept = earlier?.filter(({ type }) => type === 'impulse' || type !== push.type) ?? [];
  waiting.insert(entity, [...kept, push]);
}
