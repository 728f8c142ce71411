import { type RigidBody, RigidBodyDesc } from '@dimforge/rapier3d-compat';
import { Markup, Parent, Transform } from '../../core.ts';
import { type ChangeReader, Removed, type World } from '../../ecs/index.ts';
import { PhysicsHandles, type SceneSimulation } from '../physics/components.ts';
import { Joint } from './components.ts';
import { Dependents } from './dependents.ts';
import { LinkedJoint } from './linked-joint.ts';
import { JointRest } from './rest.ts';

/**
 * The markup tells that some id has changed, but not which. A joint that has its other end is
 * rarely concerned, so only this many of those look theirs up again in each tick.
 */
const LOOKUPS_PER_TICK = 32;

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
  /** Those that have found the entity that their `to` names. */
  readonly #resolved = new Set<LinkedJoint>();
  readonly #waiting = new Set<LinkedJoint>();
  readonly #driven = new Set<LinkedJoint>();
  readonly #edits: ChangeReader;
  readonly #moves: ChangeReader;
  readonly #bodyChanges: ChangeReader;
  readonly #parentChanges: ChangeReader;
  #nextLookup = this.#resolved.values();
  #lookupsDue = 0;
  #ground: RigidBody | undefined;
  #markupVersion = -1;

  constructor(scene: World) {
    this.#scene = scene;
    this.#edits = scene.storage(Joint).changes();
    this.#moves = scene.storage(Transform).changes();
    this.#bodyChanges = scene.storage(PhysicsHandles).changes();
    this.#parentChanges = scene.storage(Parent).changes();
  }

  update(simulation: SceneSimulation): void {
    const edits = this.#edits.read();
    for (let i = 0; i < edits.count; i++) this.#refresh(edits.indices[i], simulation);
    this.#takeMoves();
    const rearranged = this.#take(this.#bodyChanges) + this.#take(this.#parentChanges);
    const { version } = this.#scene.resources.get(Markup);
    const hasNewIds = version !== this.#markupVersion;
    this.#markupVersion = version;
    if (hasNewIds || edits.count + rearranged > 0) this.#waiting.forEach(this.#markStale);
    if (hasNewIds) this.#lookupsDue = this.#resolved.size;
    this.#markLookups();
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

  /** Goes on from where it stopped, so that steady spawning starves no joint of its turn. */
  #markLookups(): void {
    for (let i = 0; i < LOOKUPS_PER_TICK && this.#lookupsDue > 0; i++) {
      let next = this.#nextLookup.next();
      if (next.done) {
        this.#nextLookup = this.#resolved.values();
        next = this.#nextLookup.next();
      }
      if (!next.done) this.#stale.add(next.value);
      this.#lookupsDue--;
    }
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
    // A newcomer takes a turn, which must not be that of a joint whose lookup is due.
    const isNewcomer = joint.hasNamedEnd && !this.#resolved.has(joint);
    if (isNewcomer && this.#lookupsDue > 0) this.#lookupsDue++;
    setMember(this.#resolved, joint, joint.hasNamedEnd);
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
    for (const set of [this.#resolved, this.#waiting, this.#driven]) set.delete(joint);
  }
}
