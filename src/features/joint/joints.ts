import { type RigidBody, RigidBodyDesc } from '@dimforge/rapier3d-compat';
import { Parent, ReferenceChanges, Transform } from '../../core.ts';
import { type ChangeReader, Removed, type World } from '../../ecs/index.ts';
import { PhysicsHandles, type SceneSimulation } from '../physics/components.ts';
import { Joint } from './components.ts';
import { Dependents } from './dependents.ts';
import { LinkedJoint } from './linked-joint.ts';
import { JointRest } from './rest.ts';

/** A slow motor would be taken for a body at rest. */
function wake({ driven }: LinkedJoint): void {
  for (let i = 0; i < driven.length; i++) driven[i].wakeUp();
}

function setMember<T>(set: Set<T>, item: T, isMember: boolean): void {
  if (isMember) set.add(item);
  else set.delete(item);
}

/** Keeps a scene's joints in line with its entities, visiting only those that a change concerns. */
export class Joints {
  readonly #scene: World;
  readonly #byIndex = new Map<number, LinkedJoint>();
  readonly #dependents = new Dependents<LinkedJoint>();
  readonly #stale = new Set<LinkedJoint>();
  readonly #waiting = new Set<LinkedJoint>();
  readonly #driven = new Set<LinkedJoint>();
  readonly #edits: ChangeReader;
  readonly #moves: ChangeReader;
  readonly #bodyChanges: ChangeReader;
  readonly #parentChanges: ChangeReader;
  readonly #referenceChanges;
  #ground: RigidBody | undefined;

  constructor(scene: World) {
    this.#scene = scene;
    this.#edits = scene.storage(Joint).changes();
    this.#moves = scene.storage(Transform).changes();
    this.#bodyChanges = scene.storage(PhysicsHandles).changes();
    this.#parentChanges = scene.storage(Parent).changes();
    this.#referenceChanges = scene.intents(ReferenceChanges).reader();
  }

  update(simulation: SceneSimulation): void {
    const edits = this.#edits.read();
    for (let i = 0; i < edits.count; i++) this.#refresh(edits.indices[i], simulation);
    this.#takeMoves();
    const rearranged = this.#take(this.#bodyChanges) + this.#take(this.#parentChanges);
    if (edits.count + rearranged > 0) this.#waiting.forEach(this.#markStale);
    this.#takeReferences();
    if (this.#stale.size > 0) this.#relinkStale();
    this.#driven.forEach(wake);
  }

  #takeMoves(): void {
    const handles = this.#scene.storage(PhysicsHandles);
    const { count, indices, kinds } = this.#moves.read();
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      if (kinds[i] & Removed) this.#dependents.of(index).forEach(this.#markStale);
      const joint = this.#byIndex.get(index);
      // A joint on a body's own tag moves with it.
      if (joint && !handles.containsIndex(index)) this.#link(joint, true);
    }
  }

  /** Marks the joints that depend on the changed entities. Gives the number of changes. */
  #take(changes: ChangeReader): number {
    const { count, indices } = changes.read();
    for (let i = 0; i < count; i++) this.#dependents.of(indices[i]).forEach(this.#markStale);
    return count;
  }

  #takeReferences(): void {
    const references = this.#referenceChanges.read();
    for (let i = 0; i < references.length; i++) {
      const reference = references[i];
      if (reference) this.#dependents.of(reference).forEach(this.#markStale);
    }
    if (references.includes(null)) this.#byIndex.forEach(this.#markStale);
  }

  readonly #markStale = (joint: LinkedJoint): void => {
    this.#stale.add(joint);
  };

  #relinkStale(): void {
    for (const joint of this.#stale) this.#link(joint, false);
    this.#stale.clear();
  }

  #link(joint: LinkedJoint, isEdited: boolean): void {
    joint.update(isEdited);
    this.#dependents.set(joint, joint.dependencies);
    setMember(this.#waiting, joint, joint.isWaiting);
    setMember(this.#driven, joint, joint.driven.length > 0);
  }

  #refresh(index: number, simulation: SceneSimulation): void {
    const scene = this.#scene;
    const entity = scene.storage(Joint).containsIndex(index) ? scene.entityAt(index) : undefined;
    const old = this.#byIndex.get(index);
    if (old && old.entity !== entity) {
      this.#remove(old);
      this.#byIndex.delete(index);
    }
    if (!entity) return;
    this.#ground ??= simulation.world.createRigidBody(RigidBodyDesc.fixed());
    const joint =
      this.#byIndex.get(index) ?? new LinkedJoint(scene, simulation, this.#ground, entity);
    this.#byIndex.set(index, joint);
    this.#link(joint, true);
  }

  #remove(joint: LinkedJoint): void {
    joint.release();
    this.#scene.storage(JointRest).remove(joint.entity);
    this.#dependents.delete(joint);
    for (const set of [this.#waiting, this.#driven]) set.delete(joint);
  }
}
