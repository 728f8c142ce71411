import { Hierarchy, Parent, Transform } from '../../core.ts';
import type { ChangeReader, World } from '../../ecs/index.ts';
import { Mesh } from '../mesh/components.ts';
import { LoadedModel, Model } from '../model/components.ts';
import {
  Body,
  CharacterBody,
  Collider,
  HeightfieldCollider,
  PhysicsHandles,
  type SceneSimulation,
} from './components.ts';
import { Compounds } from './compounds.ts';
import { DenseSet } from './dense-set.ts';
import { Groups } from './groups.ts';
import { LinkedBody } from './linked-body.ts';
import { isBare, isSameList, recipeOf } from './recipes.ts';

const FIXED = Body.create({ type: 'fixed' });

/** Keeps a scene's Rapier bodies in line with its entities, visiting only what has changed. */
export class Bodies {
  /** By entity index. */
  readonly all: (LinkedBody | undefined)[] = [];
  readonly sleepless = new DenseSet<LinkedBody>();
  /** Fixed bodies that a script has asked for. Rapier does not tell when one of those is moved. */
  readonly watched = new DenseSet<LinkedBody>();
  /** The first `editedCount` have changed since the last step, so Rapier's queries may miss them. */
  readonly edited: LinkedBody[] = [];
  editedCount = 0;
  readonly groups: Groups;
  /** Whoever moves transforms for the simulation reads this empty afterwards. */
  readonly moves: ChangeReader;
  readonly #scene: World;
  readonly #simulation: SceneSimulation;
  readonly #tree;
  readonly #compounds: Compounds;
  readonly #parentChanges: ChangeReader;
  readonly #settingChanges: ChangeReader[];
  readonly #shapeChanges: ChangeReader[];
  /** Entities whose body waits for a transform that it can use. */
  readonly #unplaced = new Set<number>();

  constructor(scene: World, simulation: SceneSimulation) {
    this.#scene = scene;
    this.#simulation = simulation;
    this.#tree = scene.resources.get(Hierarchy);
    this.groups = new Groups(scene);
    this.#compounds = new Compounds(scene, simulation, this.all, (body, isReshaped) =>
      isReshaped ? this.#reweigh(body) : this.groups.assign(body),
    );
    this.moves = scene.storage(Transform).changes();
    this.#parentChanges = scene.storage(Parent).changes();
    this.#settingChanges = [scene.storage(Body).changes(), scene.storage(CharacterBody).changes()];
    this.#shapeChanges = [
      scene.storage(Collider).changes(),
      scene.storage(Mesh).changes(),
      scene.storage(Model).changes(),
      scene.storage(LoadedModel).changes(),
      scene.storage(HeightfieldCollider).changes(),
    ];
  }

  update(): void {
    const moves = this.moves.read();
    const reparented = this.#parentChanges.read();
    for (let i = 0; i < moves.count; i++) this.#follow(moves.indices[i]);
    for (let i = 0; i < reparented.count; i++) this.#follow(reparented.indices[i]);
    for (let i = 0; i < moves.count; i++) this.#followBelow(moves.indices[i]);
    for (let i = 0; i < reparented.count; i++) this.#followBelow(reparented.indices[i]);
    this.#take(this.#settingChanges, true);
    this.#take(this.#shapeChanges, false);
    for (let i = 0; i < reparented.count; i++) this.#regroup(reparented.indices[i]);
    for (let i = 0; i < reparented.count; i++) this.#findCarriers(reparented.indices[i]);
    this.#compounds.update();
  }

  /** Call once Rapier has stepped. */
  forgetEdits(): void {
    while (this.editedCount > 0) this.edited[--this.editedCount].isEdited = false;
  }

  /**
   * Catches up with an ancestor that the simulation moves. A dynamic body stays where it is in the
   * scene, since contact carries it already, and any other goes along.
   */
  settleBelow(root: number): void {
    const { poses } = this.#simulation;
    for (let at = this.#tree.next(root, root); at >= 0; at = this.#tree.next(at, root)) {
      const body = this.all[at];
      if (body?.type === 'dynamic') {
        poses.writePosition(at, body.rigidBody.translation(body.position));
        poses.writeRotation(at, body.rigidBody.rotation(body.rotation));
        this.#restretch(body);
      } else if (body) {
        this.#follow(at);
      }
    }
  }

  #followBelow(root: number): void {
    const tree = this.#tree;
    this.#compounds.followFrom(root);
    if (tree.firstChild(root) < 0) return;
    if (this.all[root]?.type === 'kinematic') return this.settleBelow(root);
    for (let at = tree.next(root, root); at >= 0; at = tree.next(at, root)) this.#follow(at);
  }

  #follow(index: number): void {
    const body = index < this.all.length ? this.all[index] : undefined;
    if (!body) {
      if (this.#unplaced.size > 0 && this.#unplaced.delete(index)) this.#refresh(index, true);
    } else if (!this.#scene.storage(Transform).contains(body.entity)) {
      this.#refresh(index, true);
    } else if (this.#restretch(body)) {
      body.moveTo(this.#simulation.poses);
      this.#noteEdit(body);
    }
  }

  /** Reads a body's pose, and tells whether it can be used. */
  #restretch(body: LinkedBody): boolean {
    const { poses } = this.#simulation;
    if (!poses.read(body.index)) return false;
    const { recipe } = body.pieces[0];
    if (recipe && !isSameList(recipe.stretch, poses.stretch)) this.#reshape(body);
    return true;
  }

  #take(readers: readonly ChangeReader[], hasNewSettings: boolean): void {
    for (let r = 0; r < readers.length; r++) {
      const { count, indices } = readers[r].read();
      for (let i = 0; i < count; i++) this.#refresh(indices[i], hasNewSettings);
    }
  }

  #refresh(index: number, hasNewSettings: boolean): void {
    const scene = this.#scene;
    const entity = scene.entityAt(index);
    const standsAlone =
      !!scene.storage(HeightfieldCollider).getByIndex(index) ||
      (scene.storage(Collider).containsIndex(index) && this.#compounds.ownerOf(index) < 0);
    const settings = scene.storage(Body).getByIndex(index) ?? (standsAlone ? FIXED : undefined);
    const isWanted = settings !== undefined && !scene.storage(CharacterBody).containsIndex(index);
    const hasTransform = scene.storage(Transform).containsIndex(index);
    const old = this.all[index];
    if (old && (!isWanted || !hasTransform || old.entity !== entity)) this.#remove(old);
    this.#compounds.review(index);
    if (hasNewSettings) this.#regroup(index, this.#tree.next(index, index));
    if (!isWanted) return;
    if (!hasTransform || !this.#simulation.poses.read(index)) {
      this.#unplaced.add(index);
      return;
    }
    const body = this.all[index] ?? this.#add(index);
    if (hasNewSettings || body !== old) {
      body.configure(settings);
      if (settings.neverSleep) this.sleepless.add(body);
      else this.sleepless.delete(body);
      this.#findCarriers(index);
    }
    this.#reshape(body);
  }

  /** Looks again at the colliders from `root` down, which may now belong to another body. */
  #regroup(root: number, first = root): void {
    const bodies = this.#scene.storage(Body);
    const colliders = this.#scene.storage(Collider);
    for (let at = first; at >= 0; at = this.#tree.next(at, root)) {
      if (colliders.containsIndex(at) && !bodies.containsIndex(at)) this.#refresh(at, false);
    }
  }

  /** Tells each body from `root` down which dynamic body, if any, it moves with. */
  #findCarriers(root: number): void {
    const tree = this.#tree;
    for (let at = root; at >= 0; at = tree.next(at, root)) {
      if (!this.all[at]) continue;
      let above = at;
      while (above >= 0 && this.all[above]?.type !== 'dynamic') above = tree.parent(above);
      this.all[at]?.setCarrier(above >= 0 && above !== at ? this.all[above] : undefined);
    }
  }

  #reshape(body: LinkedBody): void {
    const { stretch } = this.#simulation.poses;
    const recipe = recipeOf(this.#scene, body.index, body.type === 'dynamic', stretch);
    const isOnlyParts = body.pieces.length > 1 && isBare(recipe);
    if (body.pieces[0].fit(this.#scene, isOnlyParts ? undefined : recipe)) {
      body.weigh();
      this.#noteEdit(body);
    }
    this.groups.assign(body);
  }

  /** Follows a change to a body's parts. */
  #reweigh(body: LinkedBody): void {
    if (this.#simulation.poses.read(body.index)) this.#reshape(body);
    body.weigh();
    this.#noteEdit(body);
  }

  #noteEdit(body: LinkedBody): void {
    if (!body.isEdited) this.edited[this.editedCount++] = body;
    body.isEdited = true;
  }

  #add(index: number): LinkedBody {
    const { world, poses } = this.#simulation;
    const body = new LinkedBody(world, this.#scene.entityAt(index), poses);
    while (this.all.length <= index) this.all.push(undefined);
    const { watched } = this;
    this.#scene.storage(PhysicsHandles).insert(body.entity, {
      get rigidBody() {
        if (body.type === 'fixed') watched.add(body);
        return body.rigidBody;
      },
      get colliders() {
        return body.colliders;
      },
    });
    return (this.all[index] = body);
  }

  #remove(body: LinkedBody): void {
    this.all[body.index] = undefined;
    this.sleepless.delete(body);
    this.watched.delete(body);
    this.#scene.storage(PhysicsHandles).remove(body.entity);
    this.#compounds.disband(body);
    this.#simulation.remove(body.rigidBody);
    this.#findCarriers(body.index);
  }
}
