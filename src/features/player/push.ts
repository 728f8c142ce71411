import { type RigidBody, SdpMatrix3, type Vector } from '@dimforge/rapier3d-compat';
import { TICK } from '../../core.ts';
import type { Capsule } from './capsule.ts';
import { setVector, vector } from './space.ts';

/** The most force that legs give, in newtons for each kilogram. */
const STRENGTH = 15;

const scratch = vector();
const inertia = new SdpMatrix3(new Float32Array(6));

/** The speed that a unit impulse along the level direction (x, z) gives a body at a point. */
function yieldAt(body: RigidBody, point: Vector, x: number, z: number): number {
  const centre = body.worldCom(scratch);
  const a = (point.y - centre.y) * z;
  const b = (point.z - centre.z) * x - (point.x - centre.x) * z;
  const c = (centre.y - point.y) * x;
  const { m11, m12, m13, m22, m23, m33 } = body.effectiveWorldInvInertia(inertia);
  const turning = m11 * a * a + m22 * b * b + m33 * c * c;
  return body.invMass() + turning + 2 * (m12 * a * b + m13 * a * c + m23 * b * c);
}

/**
 * Pushes the dynamic bodies that the capsule last ran into. The point that it touches is never
 * made faster than the walk, so light things are not launched, and heavy ones take time.
 */
export function push(capsule: Capsule, velocity: Vector, mass: number): void {
  let strength = mass * STRENGTH * TICK;
  for (let i = 0; i < capsule.hitCount; i++) {
    const { collider, normal1, witness1 } = capsule.hits[i];
    const body = collider?.parent();
    const level = Math.sqrt(normal1.x ** 2 + normal1.z ** 2);
    if (!body?.isDynamic() || !(level > 0.3)) continue;
    const x = -normal1.x / level;
    const z = -normal1.z / level;
    const moving = body.velocityAtPoint(witness1, scratch);
    const closing = (velocity.x - moving.x) * x + (velocity.z - moving.z) * z;
    const impulse = Math.min(strength, closing / (yieldAt(body, witness1, x, z) + 1 / mass));
    if (!(impulse > 0)) continue;
    strength -= impulse;
    body.applyImpulseAtPoint(setVector(scratch, x * impulse, 0, z * impulse), witness1, true);
  }
}
