import {
  Diagnostics,
  type Entity,
  entityIndex,
  Hidden,
  Hierarchy,
  Parent,
  ShownTransform,
  Socket,
  Transform,
  WorldTransform,
} from '../../core.ts';
import { type Changes, Inserted, Modified, Removed, type World } from '../../ecs/index.ts';
import {
  AFFINE,
  composeAffine,
  composeMany,
  copyAffine,
  isUsableAffine,
  multiplyAffine,
  NO_NODE,
  withRoom,
} from '../../math/index.ts';
import { IndexSet } from './index-set.ts';
import { Interpolation } from './interpolation.ts';

const scratch = new Float32Array(AFFINE);

/** Derives world matrices from local ones, visiting only what changed and what hangs from it. */
export class Propagation {
  readonly interpolation = new Interpolation();
  /** Entities whose shown transform is out of date. */
  readonly unshown = new IndexSet();
  readonly #dirty = new IndexSet();
  readonly #fresh = new IndexSet();
  #loners = new Uint32Array(0);
  readonly #world: World;
  readonly #tree;
  readonly #locals;
  readonly #worlds;
  readonly #shown;
  readonly #hidden;
  readonly #parents;
  readonly #sockets;
  readonly #localChanges;
  readonly #hiddenChanges;
  readonly #parentChanges;

  constructor(world: World) {
    this.#world = world;
    this.#tree = world.resources.get(Hierarchy);
    this.#worlds = world.storage(WorldTransform);
    this.#shown = world.storage(ShownTransform);
    this.#locals = world.storage(Transform);
    this.#hidden = world.storage(Hidden);
    this.#parents = world.storage(Parent);
    this.#sockets = world.storage(Socket);
    this.#localChanges = this.#locals.changes();
    this.#hiddenChanges = this.#hidden.changes();
    this.#parentChanges = this.#parents.changes();
  }

  /** Changes made within a tick are drawn interpolated. Others take effect at once. */
  update(withinTick: boolean): void {
    const dirty = this.#dirty;
    const changes = this.#localChanges.read();
    if (changes.count > 0) this.#placeLoners(this.#pickLoners(changes, withinTick), withinTick);
    const parents = this.#parentChanges.read();
    // All let go first, or swapping a parent and its child would look like a cycle.
    for (let i = 0; i < parents.count; i++) this.#tree.setParent(parents.indices[i], NO_NODE);
    for (let i = 0; i < parents.count; i++) this.#link(parents.indices[i]);
    const hidden = this.#hiddenChanges.read();
    for (let i = 0; i < hidden.count; i++) dirty.add(hidden.indices[i]);

    const { matrix, visible } = this.#worlds.columns;
    const locals = this.#locals.columns;
    for (let i = 0; i < dirty.count; i++) {
      const root = dirty.items[i];
      if (!this.#worlds.containsIndex(root) || this.#hasDirtyAncestor(root)) continue;
      for (let node = root; node !== NO_NODE; node = this.#tree.next(node, root)) {
        composeAffine(scratch, 0, locals, node);
        this.#place(node, withinTick, matrix, visible);
      }
    }
    dirty.clear();
    this.#fresh.clear();
  }

  /** Lists and counts those that have only moved and have no parent or child. Others become dirty. */
  #pickLoners({ count, indices, kinds }: Changes, withinTick: boolean): number {
    const loners = (this.#loners = withRoom(this.#loners, count));
    const tree = this.#tree;
    const sockets = this.#sockets;
    const { moving } = this.interpolation;
    const hasSockets = sockets.count > 0;
    const mayCutGlide = !withinTick && moving.count > 0;
    let found = 0;
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const kind = kinds[i];
      const isSpecial =
        (hasSockets && sockets.containsIndex(index)) || (mayCutGlide && moving.has(index));
      if (kind === Modified && !isSpecial && tree.isAlone(index)) {
        loners[found++] = index;
      } else {
        if (kind & (Inserted | Removed)) this.#changeOwner(index, kind);
        this.#dirty.add(index);
      }
    }
    return found;
  }

  /** Most of what moves is alone, and takes one tight loop. Outside a tick it goes on show at once. */
  #placeLoners(count: number, withinTick: boolean): void {
    const loners = this.#loners;
    const worlds = this.#worlds.columns.matrix;
    const shown = withinTick ? worlds : this.#shown.columns.matrix;
    for (let i = 0; withinTick && i < count; i++) {
      this.interpolation.remember(loners[i], worlds);
      this.unshown.add(loners[i]);
    }
    for (let i = 0; i < count; i++) {
      i = composeMany(worlds, shown, this.#locals.columns, loners, i, count);
      if (i < count) this.#dirty.add(loners[i]);
    }
    this.#worlds.markAllModified(loners, count);
    if (!withinTick) this.#shown.markAllModified(loners, count);
  }

  #changeOwner(index: number, kind: number): void {
    const world = this.#world;
    const entity = world.entityAt(index);
    const shown = this.#shown;
    if (kind & Removed) {
      const tree = this.#tree;
      tree.setParent(index, NO_NODE);
      for (let child = tree.firstChild(index); child !== NO_NODE; child = tree.firstChild(index)) {
        tree.setParent(child, NO_NODE);
        this.#dirty.add(child);
      }
    }
    if (this.#locals.containsIndex(index)) {
      this.#worlds.add(entity);
      shown.add(entity);
      this.#fresh.add(index);
      this.#parents.markModified(index);
    } else {
      this.#worlds.remove(entity);
      shown.remove(entity);
    }
  }

  #link(index: number): void {
    this.#dirty.add(index);
    if (!this.#parents.containsIndex(index) || !this.#locals.containsIndex(index)) return;
    const parent = this.#parents.columns.entity[index] as Entity;
    if (this.#locals.contains(parent) && !this.#tree.setParent(index, entityIndex(parent))) {
      this.#warn(index, 'parent-cycle', 'An entity cannot be its own ancestor.');
    }
  }

  #hasDirtyAncestor(node: number): boolean {
    const tree = this.#tree;
    for (let at = tree.parent(node); at !== NO_NODE; at = tree.parent(at)) {
      if (this.#dirty.has(at)) return true;
    }
    return false;
  }

  /** Takes the entity's local matrix from `scratch`. */
  #place(index: number, withinTick: boolean, matrix: Float32Array, visible: Uint8Array): void {
    const parent = this.#tree.parent(index);
    if (this.#sockets.containsIndex(index)) {
      multiplyAffine(scratch, 0, this.#sockets.columns.matrix, index * AFFINE, scratch, 0);
    }
    if (parent !== NO_NODE) multiplyAffine(scratch, 0, matrix, parent * AFFINE, scratch, 0);
    if (isUsableAffine(scratch, 0)) {
      const glides = withinTick && !this.#fresh.has(index);
      if (glides) this.interpolation.remember(index, matrix);
      copyAffine(matrix, index * AFFINE, scratch, 0);
      if (!glides && this.interpolation.moving.has(index)) this.interpolation.snap(index, matrix);
    } else {
      const message = 'A transform became NaN or too large, so its entity stays where it was.';
      this.#warn(index, 'invalid-transform', message);
    }
    const isVisible = !this.#hidden.containsIndex(index) && (parent === NO_NODE || visible[parent]);
    visible[index] = isVisible ? 1 : 0;
    this.#worlds.markModified(index);
    this.unshown.add(index);
  }

  #warn(index: number, code: string, message: string): void {
    this.#world.resources.get(Diagnostics).warn({ code, message }, this.#world.entityAt(index));
  }
}
