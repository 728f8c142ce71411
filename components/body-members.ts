import { Body, PhysicsHandles, type Push } from '../src/features/physics/components.ts';
import { pushBody, WaitingPushes } from '../src/features/physics/intents.ts';
import { readVector, type Vector3, type VectorInput } from '../src/schema/types/vector.ts';
import type { EntityLink } from './markup/entity-link.ts';

export interface CollideDetail {
  /** Null for an entity that has no tag. */
  readonly other: HTMLElement | null;
  readonly point: Vector3;
  /** Out of `other`. */
  readonly normal: Vector3;
  /** In N·s. */
  readonly impulse: number;
}

/** What moves a dynamic body. Vectors and points are in the scene's space. */
export interface BodyMembers {
  /** In m/s. */
  get velocity(): Vector3;
  set velocity(value: VectorInput);
  /** In °/s. */
  get angularVelocity(): Vector3;
  set angularVelocity(value: VectorInput);
  /** A blow in N·s, at `point` or else at the centre of mass. */
  applyImpulse(impulse: VectorInput, point?: VectorInput): void;
  /** A force in N, for one tick. */
  applyForce(force: VectorInput, point?: VectorInput): void;
  /** A torque in N·m, for one tick. */
  applyTorque(torque: VectorInput): void;
}

export function defineBodyMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  function push(element: E, type: Push['type'], input: VectorInput, at?: VectorInput): void {
    const vector = readVector(input, `The ${type}`);
    const point = at === undefined ? undefined : readVector(at, 'The point');
    const link = linkOf(element);
    const world = link.liveScene?.world;
    if (world) pushBody(world, link.entity, { type, vector, point });
  }

  function read(element: E, type: 'velocity' | 'angularVelocity'): Vector3 {
    const link = linkOf(element);
    const world = link.liveScene?.world;
    const waiting = world?.storage(WaitingPushes).get(link.entity);
    const assigned = waiting?.find((each) => each.type === type)?.vector;
    const body = world?.storage(PhysicsHandles).get(link.entity)?.rigidBody;
    if (assigned || !body) {
      return [
        ...(assigned ?? world?.storage(Body).get(link.entity)?.[type] ?? [0, 0, 0]),
      ] as Vector3;
    }
    const [{ x, y, z }, unit] =
      type === 'velocity' ? [body.linvel(), 1] : [body.angvel(), 180 / Math.PI];
    return [x * unit, y * unit, z * unit];
  }

  const members: BodyMembers & ThisType<E> = {
    get velocity(): Vector3 {
      return read(this, 'velocity');
    },
    set velocity(value: VectorInput) {
      push(this, 'velocity', value);
    },
    get angularVelocity(): Vector3 {
      return read(this, 'angularVelocity');
    },
    set angularVelocity(value: VectorInput) {
      push(this, 'angularVelocity', value);
    },
    applyImpulse(impulse, point) {
      push(this, 'impulse', impulse, point);
    },
    applyForce(force, point) {
      push(this, 'force', force, point);
    },
    applyTorque(torque) {
      push(this, 'torque', torque);
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}
