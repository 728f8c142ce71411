import { quat, vec3 } from 'gl-matrix';
import { entityIndex, Hierarchy, Transform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { doubles } from '../../math/index.ts';
import { Body, CharacterBody, Collider, type SceneSimulation } from './components.ts';
import type { LinkedBody } from './linked-body.ts';
import { LinkedCollider } from './linked-collider.ts';
import { isSameList, recipeOf } from './recipes.ts';

interface Part {
  readonly body: LinkedBody;
  readonly piece: LinkedCollider;
}

/** If it is not `isReshaped`, only the settings of a part may have changed. */
type OnChange = (body: LinkedBody, isReshaped: boolean) => void;

const position = doubles(3);
const rotation = doubles(4);
const back = doubles(4);

/** Makes each collider that has no body a part of the body around it. */
export class Compounds {
  readonly #scene: World;
  readonly #simulation: SceneSimulation;
  readonly #bodies: readonly (LinkedBody | undefined)[];
  readonly #onChange: OnChange;
  readonly #tree;
  /** By entity index, as is `#due`. */
  readonly #parts = new Map<number, Part>();
  readonly #due = new Set<number>();

  constructor(
    scene: World,
    simulation: SceneSimulation,
    bodies: readonly (LinkedBody | undefined)[],
    onChange: OnChange,
  ) {
    this.#scene = scene;
    this.#simulation = simulation;
    this.#bodies = bodies;
    this.#onChange = onChange;
    this.#tree = scene.resources.get(Hierarchy);
  }

  /** The index of the entity whose body this one's collider is part of, or -1. */
  ownerOf(index: number): number {
    const scene = this.#scene;
    if (!scene.storage(Collider).containsIndex(index)) return -1;
    for (let at = index; at >= 0; at = this.#tree.parent(at)) {
      if (scene.storage(CharacterBody).containsIndex(at)) break;
      if (scene.storage(Body).containsIndex(at)) return at === index ? -1 : at;
    }
    return -1;
  }

  /** Has `update` look at an entity, if it is or should be a part. */
  review(index: number): void {
    if (this.#parts.has(index) || this.ownerOf(index) >= 0) this.#due.add(index);
  }

  /** Finds the parts from `root` down that have moved or stretched within their bodies. */
  followFrom(root: number): void {
    if (this.#parts.size === 0) return;
    for (let at = root; at >= 0; at = this.#tree.next(at, root)) {
      const part = this.#parts.get(at);
      if (!part || !this.#measure(at, part.body)) continue;
      const { recipe } = part.piece;
      const isStretched = !recipe || !isSameList(recipe.stretch, this.#simulation.poses.stretch);
      if (isStretched || hasMoved(part.piece)) this.#due.add(at);
    }
  }

  /** Forgets the parts of a body that is about to be removed, and their colliders with it. */
  disband(body: LinkedBody): void {
    for (const { entity } of body.pieces.slice(1)) {
      const index = entityIndex(entity);
      this.#parts.delete(index);
      this.#due.add(index);
    }
  }

  /** Call once the bodies are up to date. */
  update(): void {
    if (this.#due.size === 0) return;
    const changed = new Map<LinkedBody, boolean>();
    for (const index of this.#due) this.#refresh(index, changed);
    this.#due.clear();
    for (const [body, isReshaped] of changed) this.#onChange(body, isReshaped);
  }

  #refresh(index: number, changed: Map<LinkedBody, boolean>): void {
    const scene = this.#scene;
    const entity = scene.entityAt(index);
    const owner = scene.storage(Transform).containsIndex(index) ? this.ownerOf(index) : -1;
    const body = owner < 0 ? undefined : this.#bodies[owner];
    let part = this.#parts.get(index);
    if (part && (part.body !== body || part.piece.entity !== entity)) {
      part.piece.fit(scene, undefined);
      part.body.pieces.splice(part.body.pieces.indexOf(part.piece), 1);
      changed.set(part.body, true);
      this.#parts.delete(index);
      part = undefined;
    }
    if (!body) return;
    if (!part) {
      part = { body, piece: new LinkedCollider(this.#simulation.world, body.rigidBody, entity) };
      body.pieces.push(part.piece);
      this.#parts.set(index, part);
      changed.set(body, true);
    }
    if (!this.#measure(index, body)) return;
    const { piece } = part;
    const { stretch } = this.#simulation.poses;
    const isMoved = hasMoved(piece);
    vec3.copy(piece.position, position);
    quat.copy(piece.rotation, rotation);
    const isRefitted = piece.fit(scene, recipeOf(scene, index, body.type === 'dynamic', stretch));
    if (isMoved) piece.place();
    changed.set(body, isMoved || isRefitted || changed.get(body) === true);
  }

  /** Reads an entity's pose as a body sees it, and tells whether that can be used. */
  #measure(index: number, body: LinkedBody): boolean {
    const { poses } = this.#simulation;
    const { position: p, rotation: r } = poses;
    if (!poses.read(body.index)) return false;
    const { x, y, z } = p;
    quat.set(back, -r.x, -r.y, -r.z, r.w);
    if (!poses.read(index)) return false;
    vec3.transformQuat(position, vec3.set(position, p.x - x, p.y - y, p.z - z), back);
    quat.multiply(rotation, back, quat.set(rotation, r.x, r.y, r.z, r.w));
    return true;
  }
}

const hasMoved = (piece: LinkedCollider): boolean =>
  !isSameList(piece.position, position) || !isSameList(piece.rotation, rotation);
