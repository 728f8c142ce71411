import type { EntitySaver } from '../../core.ts';
import { Body, PhysicsHandles } from './components.ts';

/** Rapier holds a body's velocities. They are saved as six numbers: linear, then angular. */
export const velocitySaver: EntitySaver<number[]> = {
  save(ecs, entity) {
    const settings = ecs.storage(Body).get(entity);
    // A fixed body that is asked for would be watched for moves in every tick from then on.
    if (settings?.type !== 'dynamic') return undefined;
    const body = ecs.storage(PhysicsHandles).get(entity)?.rigidBody;
    if (!body?.isDynamic()) return undefined;
    const velocity = [body.linvel(), body.angvel()].flatMap(({ x, y, z }) => [x, y, z]);
    // One that has come to rest must not start off again.
    const { velocity: start, angularVelocity: spin } = settings;
    return [...velocity, ...start, ...spin].some((part) => part !== 0) ? velocity : undefined;
  },

  restore(ecs, entity, [x, y, z, ...spin]) {
    const body = ecs.storage(PhysicsHandles).get(entity)?.rigidBody;
    body?.setLinvel({ x, y, z }, true);
    body?.setAngvel({ x: spin[0], y: spin[1], z: spin[2] }, true);
  },
};
