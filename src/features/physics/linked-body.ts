import {
  type Collider,
  type ImpulseJoint,
  type JointAxesMask,
  JointData,
  type RigidBody,
  RigidBodyDesc,
  RigidBodyType,
  type World,
} from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex, type StoredOf } from '../../core.ts';
import { Body } from './components.ts';
import { LinkedCollider } from './linked-collider.ts';
import type { Poses } from './poses.ts';
import { applyPush } from './pushes.ts';
import { isSameList } from './recipes.ts';
import { copyRotation, copyVector, scratchRotation, scratchVector, toVector } from './vectors.ts';

export type Settings = StoredOf<typeof Body.fields>;

/** In m/s: 10 cm a tick. */
export const FAST = 6;
const velocity = scratchVector();
const TYPES = {
  dynamic: RigidBodyType.Dynamic,
  fixed: RigidBodyType.Fixed,
  kinematic: RigidBodyType.KinematicPositionBased,
};

/** A joint that holds no axis. */
const LOOSE = JointData.generic(
  toVector([0, 0, 0]),
  toVector([0, 0, 0]),
  toVector([1, 0, 0]),
  0 as JointAxesMask,
);

/** One entity's rigid body. It lasts through every edit, so scripts can keep it. */
export class LinkedBody {
  readonly entity: Entity;
  readonly index: number;
  readonly rigidBody: RigidBody;
  /** Its entity's own collider, then those of the entities inside it. */
  readonly pieces: LinkedCollider[];
  colliders: readonly Collider[] = [];
  type: Settings['type'] = 'fixed';
  /** Made, moved or reshaped since the last step. */
  isEdited = false;
  isFast = false;
  /** Where Rapier last had it, to tell whether a body that it does not move has been moved. */
  readonly position = scratchVector();
  readonly rotation = scratchRotation();
  readonly #world: World;
  #settings = Body.create();
  /** The starting velocities that it has been given, so that other edits do not repeat them. */
  readonly #start = { velocity: [0, 0, 0], angularVelocity: [0, 0, 0] };
  #carrier: LinkedBody | undefined;
  #exemption: ImpulseJoint | undefined;

  constructor(world: World, entity: Entity, pose: Poses) {
    this.#world = world;
    this.entity = entity;
    this.index = entityIndex(entity);
    this.rigidBody = world.createRigidBody(RigidBodyDesc.fixed().setUserData(entity));
    this.pieces = [new LinkedCollider(world, this.rigidBody, entity)];
    this.moveTo(pose);
  }

  /** A kinematic body gets there over the next step, and any other at once. */
  moveTo({ position, rotation }: Poses): void {
    const { rigidBody } = this;
    if (this.type === 'kinematic') {
      rigidBody.setNextKinematicTranslation(position);
      rigidBody.setNextKinematicRotation(rotation);
    } else {
      rigidBody.setTranslation(position, true);
      rigidBody.setRotation(rotation, true);
    }
    copyVector(this.position, position);
    copyRotation(this.rotation, rotation);
  }

  configure(settings: Settings): void {
    const { rigidBody } = this;
    const { type, lockRotation, lockRotationX, lockRotationY, lockRotationZ } = settings;
    this.#settings = settings;
    if (type !== this.type) rigidBody.setBodyType(TYPES[(this.type = type)], true);
    for (const key of ['velocity', 'angularVelocity'] as const) {
      if (type !== 'dynamic' || isSameList(settings[key], this.#start[key])) continue;
      this.#start[key] = [...settings[key]];
      applyPush(rigidBody, { type: key, vector: settings[key] });
    }
    rigidBody.setLinearDamping(settings.linearDamping);
    rigidBody.setAngularDamping(settings.angularDamping);
    const [x, y, z] = [lockRotationX, lockRotationY, lockRotationZ].map((l) => !l && !lockRotation);
    rigidBody.setEnabledRotations(x, y, z, true);
    // A lock only stops a spin from changing.
    const spin = rigidBody.angvel();
    rigidBody.setAngvel({ x: x ? spin.x : 0, y: y ? spin.y : 0, z: z ? spin.z : 0 }, true);
    this.weigh();
    this.checkSpeed();
  }

  /**
   * Rapier sweeps every body against fixed ones. With CCD, it also sweeps it against moving ones,
   * but never against another with CCD, so only a fast body gets that.
   */
  checkSpeed(): void {
    const { x, y, z } = this.rigidBody.linvel(velocity);
    const isFast = this.type === 'dynamic' && x * x + y * y + z * z > FAST * FAST;
    if (isFast !== this.isFast) this.rigidBody.enableCcd((this.isFast = isFast));
  }

  /** Takes in changes to its pieces. With no collider, a dynamic body hangs where it is. */
  weigh(): void {
    const { rigidBody, pieces } = this;
    this.colliders = pieces.flatMap(({ collider }) => collider ?? []);
    rigidBody.setEnabled(this.colliders.length > 0);
    if (this.colliders.length === 0) return;
    const volume = pieces.reduce((sum, piece) => sum + piece.volume, 0);
    for (const piece of pieces) piece.configure(this.#settings, piece.volume / volume);
    // Otherwise an impulse before the next step would meet the old mass.
    rigidBody.recomputeMassPropertiesFromColliders();
    rigidBody.wakeUp();
  }

  /** A body that follows a dynamic one would push it along for ever, if the two could touch. */
  setCarrier(carrier: LinkedBody | undefined): void {
    if (carrier === this.#carrier) return;
    if (this.#exemption?.isValid()) this.#world.removeImpulseJoint(this.#exemption, true);
    this.#carrier = carrier;
    this.#exemption =
      carrier && this.#world.createImpulseJoint(LOOSE, carrier.rigidBody, this.rigidBody, true);
    this.#exemption?.setContactsEnabled(false);
  }
}
