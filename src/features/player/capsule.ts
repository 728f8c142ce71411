import {
  Capsule as CapsuleShape,
  CharacterCollision,
  type Collider,
  ColliderDesc,
  IntegrationParameters,
  KinematicCharacterController,
  type RigidBody,
  RigidBodyDesc,
  type World,
} from '@dimforge/rapier3d-compat';
import type { Entity } from '../../core.ts';
import { PLAYER_GROUPS } from '../physics/components.ts';
import { Clearance } from './clearance.ts';
import { copyVector, setVector, SKIN, SOLIDS, vector } from './space.ts';

/** A move that achieves less than this share of itself is noise. */
const STANDSTILL = 0.02;

const start = vector();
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
  readonly #clearance = new Clearance(this);

  constructor(world: World, entity: Entity, isPartOfIt: (entity: Entity) => boolean) {
    this.world = world;
    this.rigidBody = world.createRigidBody(
      RigidBodyDesc.kinematicPositionBased().setUserData(entity),
    );
    this.collider = world.createCollider(new ColliderDesc(this.shape), this.rigidBody);
    this.collider.setCollisionGroups(PLAYER_GROUPS);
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
    controller.computeColliderMovement(collider, motion, SOLIDS, PLAYER_GROUPS, this.isObstacle);
    this.hitCount = controller.numComputedCollisions();
    for (let i = 0; i < this.hitCount; i++) {
      controller.computedCollision(i, (hits[i] ??= new CharacterCollision()));
    }
    if (this.hitCount > 0) controller.computedMovement(motion);
    copyVector(start, position);
    setVector(position, position.x + motion.x, position.y + motion.y, position.z + motion.z);
    // The controller stops up to a centimetre off, and now and then misses a wall that it touches.
    const wall = this.hitCount > 0 ? hits[this.hitCount - 1].collider : null;
    if (wall) this.#clearance.hug(wall);
    this.#clearance.restore(0.9 * SKIN, true);
    const moved =
      (position.x - start.x) ** 2 + (position.y - start.y) ** 2 + (position.z - start.z) ** 2;
    if (moved < STANDSTILL ** 2 * (x * x + y * y + z * z)) copyVector(position, start);
  }

  /** Gets out of whatever it was placed in, or has moved into it. Dynamic bodies make way. */
  escape(): void {
    this.#clearance.restore(-SKIN, false);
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
}
