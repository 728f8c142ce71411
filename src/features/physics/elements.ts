import type { Collider as RapierCollider, RigidBody } from '@dimforge/rapier3d-compat';
import type { GameEntity, PrefixedProperties, Vector3, VectorInput } from '../../core.ts';
import type { Body, Collider, Gravity } from './components.ts';

/** The `detail` of `game-collide`. */
export interface CollideDetail {
  /** Null for an entity that has no tag. */
  readonly other: GameEntity | null;
  /** Where they touch, in the scene's space. */
  readonly point: Vector3;
  /** Out of `other`. */
  readonly normal: Vector3;
  /** In N·s. */
  readonly impulse: number;
}

/** What moves a dynamic body. Vectors and points are in the scene's space. */
interface BodyMembers {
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
  /** Rapier's own body, once physics has made it. */
  readonly rigidBody: RigidBody | null;
  /** Rapier's own colliders, once physics has made them. */
  readonly colliders: readonly RapierCollider[];
}

declare global {
  namespace GameElements {
    interface EntityElement
      extends
        PrefixedProperties<typeof Body, 'body', 'type'>,
        PrefixedProperties<typeof Collider, 'collider', 'shape'>,
        BodyMembers {}

    interface SceneElement extends PrefixedProperties<typeof Gravity, 'gravity', 'acceleration'> {}

    interface Events {
      collide: CollideDetail;
    }
  }
}
