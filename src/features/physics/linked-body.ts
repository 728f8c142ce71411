import {
  ActiveEvents,
  CoefficientCombineRule,
  type Collider,
  ColliderDesc,
  type ImpulseJoint,
  type JointAxesMask,
  JointData,
  type RigidBody,
  RigidBodyDesc,
  RigidBodyType,
  ShapeType,
  type World,
} from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex } from '../../ecs/index.ts';
import type { StoredOf } from '../../schema/field.ts';
import { Body } from './components.ts';
import type { Poses } from './poses.ts';
import { applyPush } from './pushes.ts';
import { isSameList } from './recipes.ts';
import { retire } from './retire.ts';
import type { Recipe, Solid } from './shapes.ts';
import { toVector, UNTURNED } from './vectors.ts';

export type Settings = StoredOf<typeof Body.fields>;

/** In kg/m³. Things in games are mostly hollow: this makes a barrel some 25 kg. */
const DENSITY = 100;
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
  colliders: readonly Collider[] = [];
  type: Settings['type'] = 'fixed';
  recipe: Recipe | undefined = undefined;
  /** Where Rapier last had it, to tell whether a body that it does not move has been moved. */
  readonly position = { x: 0.5, y: 0.5, z: 0.5 };
  readonly rotation = { x: 0.5, y: 0.5, z: 0.5, w: 0.5 };
  readonly #world: World;
  #settings = Body.create();
  /** The starting velocities that it has been given, so that other edits do not repeat them. */
  readonly #start = { velocity: [0, 0, 0], angularVelocity: [0, 0, 0] };
  #bounds: Solid['bounds'] | undefined;
  #carrier: LinkedBody | undefined;
  #exemption: ImpulseJoint | undefined;

  constructor(world: World, entity: Entity, pose: Poses) {
    this.#world = world;
    this.entity = entity;
    this.index = entityIndex(entity);
    // By itself, Rapier sweeps fast bodies only against fixed ones. Slow ones pay nothing for this.
    const description = RigidBodyDesc.fixed().setUserData(entity).setCcdEnabled(true);
    this.rigidBody = world.createRigidBody(description);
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
    Object.assign(this.position, position);
    Object.assign(this.rotation, rotation);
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
    this.#configureCollider();
  }

  /** With no solid, a dynamic body hangs where it is. */
  reshape(solid: Solid | undefined): void {
    const [collider] = this.colliders;
    this.#bounds = solid?.bounds;
    if (!solid) {
      if (collider) this.#world.removeCollider(collider, true);
      this.colliders.forEach(retire);
      this.colliders = [];
    } else if (collider) {
      collider.setShape(solid.shape);
      collider.setTranslationWrtParent(toVector(solid.position));
    } else {
      const description = new ColliderDesc(solid.shape).setActiveEvents(
        ActiveEvents.COLLISION_EVENTS,
      );
      description.translation = toVector(solid.position);
      this.colliders = [this.#world.createCollider(description, this.rigidBody)];
    }
    this.#configureCollider();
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

  #configureCollider(): void {
    const { rigidBody } = this;
    const [collider] = this.colliders;
    rigidBody.setEnabled(collider !== undefined);
    if (!collider || !this.#bounds) return;
    const { friction, restitution, mass } = this.#settings;
    const { Min, Max, Average } = CoefficientCombineRule;
    // Ice should be slippery, and a ball bouncy, whatever it meets.
    const usual = Body.fields.friction.default;
    collider.setFrictionCombineRule(friction < usual ? Min : friction > usual ? Max : Average);
    collider.setFriction(friction);
    collider.setRestitutionCombineRule(Max);
    collider.setRestitution(restitution);
    if (collider.shape.type === ShapeType.TriMesh) this.#weighAsBox(collider, this.#bounds);
    else if (mass === null) collider.setDensity(DENSITY);
    else collider.setMass(mass);
    // Otherwise an impulse before the next step would meet the old mass.
    rigidBody.recomputeMassPropertiesFromColliders();
    rigidBody.wakeUp();
  }

  /** Triangles need not enclose a volume. */
  #weighAsBox(collider: Collider, { size, centre }: Solid['bounds']): void {
    const [x, y, z] = size.map((extent) => Math.max(extent, 0.01));
    const mass = this.#settings.mass ?? x * y * z * DENSITY;
    const inertia = [y * y + z * z, x * x + z * z, x * x + y * y].map((sum) => (mass * sum) / 12);
    collider.setMassProperties(mass, toVector(centre), toVector(inertia), UNTURNED);
  }
}
