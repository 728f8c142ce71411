import type { Vector } from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex, Hierarchy, Transform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { lengthAt } from '../../math/index.ts';
import { Camera } from '../camera/components.ts';
import { PhysicsHandles, type SceneSimulation } from '../physics/components.ts';
import { Capsule } from './capsule.ts';
import { PlayerMotion, type Settings } from './components.ts';
import { Mover } from './mover.ts';
import { PlayerModel } from './player-model.ts';
import { copyVector, setVector, vector } from './space.ts';
import { addPitch, addYaw } from './steering.ts';
import { Walker } from './walker.ts';

const scratch = vector();

const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value || 0));

const isNear = (a: Vector, b: Vector, distance: number): boolean =>
  Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.z - b.z) <= distance;

/** Ties a player's entity to its capsule, and both to the visitor's input. */
export class Character {
  readonly entity: Entity;
  readonly #index: number;
  readonly #scene: World;
  readonly #simulation: SceneSimulation;
  readonly #poses;
  readonly #capsule: Capsule;
  readonly #walker: Walker;
  readonly #mover: Mover;
  readonly #model: PlayerModel;
  /** The local position as it was last seen. Any other has been assigned. */
  readonly #local = setVector(vector(), NaN, NaN, NaN);
  /** Where Rapier last had the body. Any other place is a script's doing. */
  readonly #committed = vector();

  constructor(scene: World, simulation: SceneSimulation, entity: Entity) {
    const tree = scene.resources.get(Hierarchy);
    this.entity = entity;
    this.#index = entityIndex(entity);
    this.#scene = scene;
    this.#simulation = simulation;
    this.#poses = simulation.poses;
    this.#capsule = new Capsule(simulation.world, entity, (other) =>
      tree.isWithin(entityIndex(other), this.#index),
    );
    this.#walker = new Walker(this.#capsule);
    this.#mover = new Mover(scene, entity, this.#walker);
    this.#model = new PlayerModel(scene, entity);
    const { rigidBody, collider } = this.#capsule;
    scene.storage(PhysicsHandles).insert(entity, { rigidBody, colliders: [collider] });
  }

  /** Takes in what was done to the entity and its settings. False if its pose is unusable. */
  follow({ height, radius }: Settings): boolean {
    const capsule = this.#capsule;
    if (!this.#poses.read(this.#index)) return false;
    const { position, stretch } = this.#poses;
    const tall = clamp(height * lengthAt(stretch, 3), 0.1, 1e4);
    const wide = radius * Math.max(lengthAt(stretch, 0), lengthAt(stretch, 6));
    capsule.resize(tall, clamp(wide, 0.05, tall / 2));
    const isAssigned = this.#takeLocal();
    if (isAssigned || !isNear(position, capsule.position, 1e-6)) {
      copyVector(capsule.position, position);
      this.#displace(isAssigned);
      this.#commit();
    }
    // A save brings a motion of its own, which goes with the position that it has assigned.
    const mover = this.#mover;
    const motions = this.#scene.storage(PlayerMotion);
    if (!motions.contains(this.entity)) motions.insert(this.entity, mover.motion);
    mover.motion = motions.get(this.entity) ?? mover.motion;
    return true;
  }

  tick(settings: Settings, gravity: readonly number[]): void {
    if (!this.follow(settings)) return;
    const poses = this.#poses;
    const { position, rigidBody } = this.#capsule;
    if (!isNear(rigidBody.translation(scratch), this.#committed, 0)) {
      if (Number.isFinite(scratch.x + scratch.y + scratch.z)) copyVector(position, scratch);
      this.#displace(true);
    }
    const mover = this.#mover;
    const { motion } = mover;
    motion.start ??= [this.#local.x, this.#local.y, this.#local.z];
    mover.tick(settings, poses.rotation, gravity);
    if (this.#walker.isGrounded) motion.level = position.y;
    if (mover.yaw) {
      addYaw(poses.rotation, mover.yaw);
      poses.writeRotation(this.#index, poses.rotation);
    }
    if (!isNear(position, poses.position, 1e-6)) {
      poses.writePosition(this.#index, position);
      this.#takeLocal();
      this.#commit();
    }
    if (mover.pitch) this.#tiltCameras(mover.pitch);
    this.updateModel(settings);
  }

  /** Brings the models inside it in line with its mode, size and state. */
  updateModel(settings: Settings): void {
    this.#model.update(settings, this.#mover.motion.state);
  }

  /** Takes the capsule out of a scene that goes on. */
  remove(): void {
    const { rigidBody } = this.#capsule;
    const handles = this.#scene.storage(PhysicsHandles);
    if (handles.get(this.entity)?.rigidBody === rigidBody) handles.remove(this.entity);
    this.#scene.storage(PlayerMotion).remove(this.entity);
    this.#model.release();
    this.#simulation.remove(rigidBody);
    this.dispose();
  }

  dispose(): void {
    this.#capsule.dispose();
  }

  #displace(isTeleport: boolean): void {
    this.#walker.displace(isTeleport);
    if (isTeleport) this.#mover.stopAt(this.#capsule.position.y);
  }

  #commit(): void {
    this.#capsule.commit();
    this.#capsule.rigidBody.translation(this.#committed);
  }

  /** Tells whether the local position has changed since the last call. */
  #takeLocal(): boolean {
    const { position } = this.#scene.storage(Transform).columns;
    const at = this.#index * 3;
    setVector(scratch, position[at], position[at + 1], position[at + 2]);
    const hasChanged = !isNear(scratch, this.#local, 0);
    copyVector(this.#local, scratch);
    return hasChanged;
  }

  #tiltCameras(angle: number): void {
    const poses = this.#poses;
    const tree = this.#scene.resources.get(Hierarchy);
    const cameras = this.#scene.storage(Camera);
    for (let at = this.#index; at >= 0; at = tree.next(at, this.#index)) {
      if (!cameras.containsIndex(at) || !poses.read(at)) continue;
      addPitch(poses.rotation, angle);
      poses.writeRotation(at, poses.rotation);
    }
  }
}
