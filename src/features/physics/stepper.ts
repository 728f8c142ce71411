import {
  ColliderDesc,
  type RigidBody,
  RigidBodyDesc,
  type Rotation,
  type Vector,
  World,
} from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex, Hierarchy, join, TICK } from '../../core.ts';
import type { World as Scene } from '../../ecs/index.ts';
import { Bodies } from './bodies.ts';
import { SceneCaster } from './caster.ts';
import {
  Body,
  type OnOverlap,
  type Post,
  type Push,
  type SceneSimulation,
  type SensorShape,
} from './components.ts';
import { Contacts } from './contacts.ts';
import { WaitingPushes } from './intents.ts';
import { FAST, type LinkedBody } from './linked-body.ts';
import { Poses } from './poses.ts';
import { applyPush } from './pushes.ts';
import { retire } from './retire.ts';
import { LinkedSensor } from './sensor-shape.ts';
import { copyRotation, copyVector, scratchRotation, scratchVector } from './vectors.ts';

/** In ticks. Rapier lets a body sleep after 30 at rest, so waking it this often is enough. */
const WAKING_PERIOD = 10;

const position = scratchVector();
const rotation = scratchRotation();

const isAt = (a: Vector, b: Vector): boolean =>
  a.x === Math.fround(b.x) && a.y === Math.fround(b.y) && a.z === Math.fround(b.z);

const isFarFrom = (a: Vector, b: Vector): boolean =>
  (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2 > (FAST * TICK) ** 2;

const isTurnedAs = (a: Rotation, b: Rotation): boolean =>
  Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.z - b.z) + Math.abs(a.w - b.w) < 1e-6;

/** Owns a scene's Rapier world: steps it, and writes what moved back into transforms. */
export class Stepper implements SceneSimulation {
  readonly world = new World({ x: 0, y: 0, z: 0 });
  readonly poses: Poses;
  readonly bodies: Bodies;
  readonly caster: SceneCaster;
  /** By collider handle. */
  readonly sensors = new Map<number, OnOverlap>();
  readonly #scene: Scene;
  readonly #contacts: Contacts;
  readonly #tree;
  readonly #awake: LinkedBody[] = [];
  #awakeCount = 0;
  #sinceWaking = 0;

  constructor(scene: Scene) {
    this.world.timestep = TICK;
    this.poses = new Poses(scene);
    this.bodies = new Bodies(scene, this);
    this.caster = new SceneCaster(scene, this.world, this.bodies);
    this.#scene = scene;
    this.#contacts = new Contacts(scene, this.world, this.sensors);
    this.#tree = scene.resources.get(Hierarchy);
  }

  remove(rigidBody: RigidBody): void {
    const colliders = Array.from({ length: rigidBody.numColliders() }, (_, i) =>
      rigidBody.collider(i),
    );
    this.world.removeRigidBody(rigidBody);
    for (const removed of [rigidBody, ...colliders]) retire(removed);
  }

  push(entity: Entity, push: Push): boolean {
    const body = this.bodies.all[entityIndex(entity)];
    const type = this.#scene.storage(Body).get(entity)?.type;
    if (type !== 'dynamic') return true;
    if (body?.entity !== entity || body.type !== type || body.colliders.length === 0) return false;
    applyPush(body.rigidBody, push);
    body.checkSpeed();
    return true;
  }

  addPosts(entity: Entity, posts: readonly Post[]): RigidBody {
    const body = this.world.createRigidBody(RigidBodyDesc.fixed().setUserData(entity));
    for (const { x, y, z, height, radius } of posts) {
      const post = ColliderDesc.cylinder(height / 2, radius).setTranslation(x, y, z);
      this.world.createCollider(post.setDensity(0), body);
    }
    return body;
  }

  createSensor(entity: Entity, onOverlap: OnOverlap): SensorShape {
    return new LinkedSensor(this.#scene, this, entity, onOverlap);
  }

  /** Takes in what has been done to the entities. */
  update(): void {
    this.bodies.update();
    if (this.#scene.storage(WaitingPushes).count > 0) this.#retryPushes();
  }

  dispose(): void {
    this.#contacts.queue.free();
    this.world.free();
  }

  setGravity(acceleration: readonly number[]): void {
    const { gravity } = this.world;
    const x = acceleration[0] || 0;
    const y = acceleration[1] || 0;
    const z = acceleration[2] || 0;
    if (gravity.x === x && gravity.y === y && gravity.z === z) return;
    this.world.gravity = { x, y, z };
    for (const body of this.bodies.all) body?.rigidBody.wakeUp();
  }

  step(): void {
    const { world, bodies } = this;
    const sleepless = bodies.sleepless.items;
    const watched = bodies.watched.items;
    this.update();
    this.#sinceWaking = (this.#sinceWaking + 1) % WAKING_PERIOD;
    for (let i = this.#sinceWaking; i < sleepless.length; i += WAKING_PERIOD) {
      sleepless[i].rigidBody.wakeUp();
    }
    // `world.step` goes on to search every body and collider for pieces torn off soft bodies.
    // prettier-ignore
    world.physicsPipeline.step(
      world.gravity, world.integrationParameters, world.islands, world.broadPhase,
      world.narrowPhase, world.bodies, world.colliders, world.softBodies, world.impulseJoints,
      world.multibodyJoints, world.ccdSolver, this.#contacts.queue,
    );
    bodies.forgetEdits();
    this.#awakeCount = 0;
    world.islands.forEachActiveRigidBodyHandle(this.#noteAwake);
    for (let i = 0; i < this.#awakeCount; i++) this.#writeBack(this.#awake[i]);
    for (let i = 0; i < watched.length; i++) this.#writeBack(watched[i]);
    bodies.moves.read();
    this.#contacts.report();
  }

  #retryPushes(): void {
    const waiting = this.#scene.storage(WaitingPushes);
    for (const [entity, pushes] of [...join(waiting)]) {
      if (pushes.every((push) => this.push(entity, push))) waiting.remove(entity);
    }
  }

  /** Rapier is in the middle of a loop here, and must not be called. */
  readonly #noteAwake = (handle: number): void => {
    const body = this.bodies.all[entityIndex(this.world.bodies.get(handle)?.userData as Entity)];
    if (body) this.#awake[this.#awakeCount++] = body;
  };

  #writeBack(body: LinkedBody): void {
    const { rigidBody, index } = body;
    rigidBody.translation(position);
    rigidBody.rotation(rotation);
    const hasMoved = !isAt(position, body.position);
    const hasTurned = !isTurnedAs(rotation, body.rotation);
    if (body.isFast || isFarFrom(position, body.position)) body.checkSpeed();
    if (hasMoved) {
      copyVector(body.position, position);
      this.poses.writePosition(index, position);
    }
    if (hasTurned) {
      copyRotation(body.rotation, rotation);
      this.poses.writeRotation(index, rotation);
    }
    if ((hasMoved || hasTurned) && this.#tree.firstChild(index) >= 0)
      this.bodies.settleBelow(index);
  }
}
