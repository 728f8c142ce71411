import {
  type Entity,
  type Members,
  readVector,
  type Vector3,
  type VectorInput,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Body, PhysicsHandles, type Push } from './components.ts';
import { pushBody, WaitingPushes } from './intents.ts';

type Velocity = 'velocity' | 'angularVelocity';

function push(
  ecs: World,
  entity: Entity,
  type: Push['type'],
  by: VectorInput,
  at?: VectorInput,
): void {
  const vector = readVector(by, `The ${type}`);
  const point = at === undefined ? undefined : readVector(at, 'The point');
  pushBody(ecs, entity, { type, vector, point });
}

function readVelocity(ecs: World, entity: Entity, type: Velocity): Vector3 {
  const waiting = ecs.storage(WaitingPushes).get(entity);
  const assigned = waiting?.find((each) => each.type === type)?.vector;
  const body = ecs.storage(PhysicsHandles).get(entity)?.rigidBody;
  if (assigned || !body) {
    return [...(assigned ?? ecs.storage(Body).get(entity)?.[type] ?? [0, 0, 0])] as Vector3;
  }
  const [{ x, y, z }, unit] =
    type === 'velocity' ? [body.linvel(), 1] : [body.angvel(), 180 / Math.PI];
  return [x * unit, y * unit, z * unit];
}

const velocityMember = (type: Velocity): Members[string] => ({
  get: (ecs, entity) => readVelocity(ecs, entity, type),
  set: (ecs, entity, value: VectorInput) => push(ecs, entity, type, value),
});

export const bodyMembers: Members = {
  velocity: velocityMember('velocity'),
  angularVelocity: velocityMember('angularVelocity'),
  applyImpulse: (ecs, entity, impulse: VectorInput, point?: VectorInput) =>
    push(ecs, entity, 'impulse', impulse, point),
  applyForce: (ecs, entity, force: VectorInput, point?: VectorInput) =>
    push(ecs, entity, 'force', force, point),
  applyTorque: (ecs, entity, torque: VectorInput) => push(ecs, entity, 'torque', torque),
  rigidBody: { get: (ecs, entity) => ecs.storage(PhysicsHandles).get(entity)?.rigidBody ?? null },
  colliders: { get: (ecs, entity) => ecs.storage(PhysicsHandles).get(entity)?.colliders ?? [] },
};
