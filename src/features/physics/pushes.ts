import type { RigidBody } from '@dimforge/rapier3d-compat';
import { inRange, TICKS_PER_SECOND } from '../../core.ts';
import type { Push } from './components.ts';
import { toVector } from './vectors.ts';

export function applyPush(body: RigidBody, { type, vector, point }: Push): void {
  if (!body.isDynamic() || ![...vector, ...(point ?? [])].every((n) => inRange(n, {}))) return;
  if (type === 'velocity') return body.setLinvel(toVector(vector), true);
  if (type === 'angularVelocity') return body.setAngvel(toVector(vector, Math.PI / 180), true);
  const impulse = toVector(vector, type === 'impulse' ? 1 : 1 / TICKS_PER_SECOND);
  if (type === 'torque') body.applyTorqueImpulse(impulse, true);
  else if (point) body.applyImpulseAtPoint(impulse, toVector(point), true);
  else body.applyImpulse(impulse, true);
}
