import {
  Capsule as CapsuleShape,
  CharacterCollision,
  type Collider,
  ColliderDesc,
  IntegrationParameters,
  KinematicCharacterController,
  QueryFilterFlags,
  type RigidBody,
  RigidBodyDesc,
  type Vector,
  type World,
} from '@dimforge/rapier3d-compat';
import type { Entity } from '../../ecs/index.ts';

export const UPRIGHT = { x: 0, y: 0, z: 0, w: 1 };
export const SOLIDS = QueryFilterFlags.EXCLUDE_SENSORS;

/** The distance that the controller keeps from what it meets. */
export const SKIN = 0.01;

export const vector = (): Vector => ({ x: 0.5, y: 0.5, z: 0.5 });

export function setVector(out: Vector, x: number, y: number, z: number): Vector {
  out.x = x;
  out.y = y;
  out.z = z;
  return out;
}

export const copyVector = (out: Vector, { x, y, z }: Vector): Vector => setVector(out, x, y, z);

const motion = vector();

/** An upright kinematic capsule, and Rapier's controller to slide it through the scene. */
export class Capsule {
  readonly world: World;
  readonly rigidBody: RigidBody;
  readonly collider: Collider;
  /** Its centre. The body follows at `commit`. */
  readonly position = vector();
  readonly shape = new CapsuleShape(0.5, 0.5);
  /** What the last `slide` ran into: the first `hitCount`. */
  readonly hits: CharacterCollision[] = [];
  hitCount = 0;
  /** Left out of queries for the moment. */
  ignored: RigidBody | null = null;
  /** Tells queries what the capsule collides with. It runs inside Rapier, so it never calls it. */
  readonly isObstacle: (collider: Collider) => boolean;
  readonly #timeless = new IntegrationParameters();
  readonly #controller: KinematicCharacterController;
  readonly #overlapping: Collider[] = [];
  #overlapCount = 0;

  constructor(world: World, entity: Entity, isPartOfIt: (entity: Entity) => boolean) {
    this.world = world;
    this.rigidBody = world.createRigidBody(
      RigidBodyDesc.kinematicPositionBased().setUserData(entity),
    );
    this.collider = world.createCollider(new ColliderDesc(this.shape), this.rigidBody);
    this.isObstacle = (collider) => {
      const body = collider.parent();
      return !body || (body !== this.ignored && !isPartOfIt(body.userData as Entity));
    };
    // Given time, the controller would carry it with platforms, but only in the ticks it hits them.
    this.#timeless.dt = 0;
    const { broadPhase, narrowPhase, bodies, colliders } = world;
    // prettier-ignore
    this.#controller = new KinematicCharacterController(
      SKIN, this.#timeless, broadPhase, narrowPhase, bodies, colliders,
    );
    this.#controller.disableSnapToGround();
  }

  resize(height: number, radius: number): void {
    const { shape } = this;
    const halfHeight = height / 2 - radius;
    if (Math.abs(shape.radius - radius) + Math.abs(shape.halfHeight - halfHeight) < 1e-6) return;
    shape.radius = radius;
    shape.halfHeight = halfHeight;
    this.collider.setShape(shape);
  }

  setMaxSlope(radians: number): void {
    this.#controller.setMaxSlopeClimbAngle(radians);
    this.#controller.setMinSlopeSlideAngle(radians);
  }

  /** Moves as far as it can, along whatever is in the way. */
  slide(x: number, y: number, z: number): void {
    const { position, collider, hits } = this;
    const controller = this.#controller;
    this.hitCount = 0;
    if (x === 0 && y === 0 && z === 0) return;
    collider.setTranslation(position);
    setVector(motion, x, y, z);
    controller.computeColliderMovement(collider, motion, SOLIDS, undefined, this.isObstacle);
    this.hitCount = controller.numComputedCollisions();
    for (let i = 0; i < this.hitCount; i++) {
      controller.computedCollision(i, (hits[i] ??= new CharacterCollision()));
    }
    if (this.hitCount > 0) controller.computedMovement(motion);
    setVector(position, position.x + motion.x, position.y + motion.y, position.z + motion.z);
  }

  /** Gets out of whatever it was placed in, or has moved into it. Dynamic bodies make way. */
  escape(): void {
    const { world, position, shape } = this;
    const flags = SOLIDS | QueryFilterFlags.EXCLUDE_DYNAMIC;
    this.#overlapCount = 0;
    world.intersectionsWithShape(position, UPRIGHT, shape, this.#noteOverlap, flags);
    for (let i = 0; i < this.#overlapCount; i++) {
      const contact = this.#overlapping[i].contactShape(shape, position, UPRIGHT, 0);
      if (!contact || !(contact.distance < -SKIN)) continue;
      const { x, y, z } = contact.normal1;
      const depth = SKIN - contact.distance;
      if (!Number.isFinite(x + y + z)) continue;
      setVector(position, position.x + x * depth, position.y + y * depth, position.z + z * depth);
    }
  }

  /** Puts the body where the capsule has got to. With no velocity, it flings nothing. */
  commit(): void {
    this.rigidBody.setTranslation(this.position, true);
    this.collider.setTranslation(this.position);
  }

  /** Frees what Rapier's world does not own. */
  dispose(): void {
    this.#controller.free();
    this.#timeless.free();
  }

  readonly #noteOverlap = (collider: Collider): boolean => {
    if (this.isObstacle(collider)) this.#overlapping[this.#overlapCount++] = collider;
    return true;
  };
}
