import { type RigidBody, RigidBodyDesc } from '@dimforge/rapier3d-compat';
import { defineSystem, Markup, Parent, Transform } from '../../core.ts';
import { optional, type World } from '../../ecs/index.ts';
import { PhysicsHandles, type SceneSimulation, Simulation } from '../physics/components.ts';
import { Joint, JointRest } from './components.ts';
import { LinkedJoint } from './linked-joint.ts';

/** Keeps a scene's joints in line with its entities. */
class Joints {
  readonly #scene: World;
  readonly #byIndex = new Map<number, LinkedJoint>();
  readonly #edits;
  readonly #moves;
  readonly #bodyChanges;
  readonly #parentChanges;
  #driven: RigidBody[] = [];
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
    const { version } = this.#scene.resources.get(Markup);
    const edits = this.#edits.read();
    const moves = this.#moves.read();
    const rearranged = this.#bodyChanges.read().count + this.#parentChanges.read().count;
    for (let i = 0; i < edits.count; i++) this.#refresh(edits.indices[i], simulation);
    for (let i = 0; i < moves.count; i++) {
      const index = moves.indices[i];
      // A joint on a body's own tag moves with it.
      if (this.#byIndex.has(index) && !this.#scene.storage(PhysicsHandles).containsIndex(index)) {
        this.#byIndex.get(index)?.update(true);
      }
    }
    if (edits.count + rearranged > 0 || version !== this.#markupVersion) {
      this.#markupVersion = version;
      for (const joint of this.#byIndex.values()) joint.update(false);
      this.#driven = [...this.#byIndex.values()].flatMap(({ driven }) => driven);
    }
    // A slow motor would be taken for a body at rest.
    for (let i = 0; i < this.#driven.length; i++) this.#driven[i].wakeUp();
  }

  #refresh(index: number, simulation: SceneSimulation): void {
    const scene = this.#scene;
    const entity = scene.storage(Joint).containsIndex(index) ? scene.entityAt(index) : undefined;
    const old = this.#byIndex.get(index);
    if (old && old.entity !== entity) {
      old.release();
      scene.storage(JointRest).remove(old.entity);
      this.#byIndex.delete(index);
    }
    if (!entity) return;
    this.#ground ??= simulation.world.createRigidBody(RigidBodyDesc.fixed());
    const joint =
      this.#byIndex.get(index) ?? new LinkedJoint(scene, simulation, this.#ground, entity);
    this.#byIndex.set(index, joint);
    joint.update(true);
  }
}

// Not in `prepare`: a save is restored after that has run, and before the first tick.
defineSystem({
  name: 'joint',
  phase: 'physics',
  when: [Joint],
  after: ['transform'],
  before: ['physics?'],
  read: { simulation: optional(Simulation) },
  // This also makes the storage that a save is restored into.
  write: { rests: JointRest },
  setup: (_, scene) => new Joints(scene),
  run({ simulation }, joints) {
    if (!simulation) return;
    simulation.update();
    joints.update(simulation);
  },
});
