import { Hierarchy, Parent, ShownTransform } from '../../core.ts';
import { Inserted, Removed, type World } from '../../ecs/index.ts';
import { type InstanceWatcher, prepareEffect, type RenderScene, setEffect } from '../../render.ts';
import { Dissolve } from './components.ts';
import { dissolveEffect } from './effect.ts';
import type { GridItem } from './grid.ts';

/** The instances that dissolve as one: all under an entity, or one scattered copy. */
export interface Group extends GridItem {
  /** The index of the entity whose `Dissolve` it obeys. */
  readonly root: number;
  readonly key: number;
  readonly ids: number[];
  /** From 0 to 1: how far it has given way to the line of sight. */
  fade: number;
  /** The last frame in which it was in the way. */
  blockedIn: number;
  isFading: boolean;
  isStale: boolean;
}

/** Above any entity index, to make one number of an owner and a copy. */
const OWNERS = 2 ** 26;

/** Sorts a scene's instances into groups, visiting only what has changed. */
export class Groups implements InstanceWatcher {
  /** Those whose instances, places or settings have changed. The reader empties it. */
  readonly stale: Group[] = [];
  readonly #scene: RenderScene;
  readonly #settings;
  readonly #tree;
  readonly #settingChanges;
  readonly #parentChanges;
  readonly #moves;
  readonly #idsByOwner = new Map<number, Set<number>>();
  readonly #byRoot = new Map<number, Map<number, Group>>();
  readonly #groupOf: (Group | undefined)[] = [];
  /** By instance: what lets go of its prepared effect. */
  readonly #releases: ((() => void) | undefined)[] = [];
  readonly #newIds: number[] = [];

  constructor(world: World, scene: RenderScene) {
    this.#scene = scene;
    this.#settings = world.storage(Dissolve);
    this.#tree = world.resources.get(Hierarchy);
    this.#settingChanges = this.#settings.changes();
    this.#parentChanges = world.storage(Parent).changes();
    this.#moves = world.storage(ShownTransform).changes();
    scene.watch(this);
  }

  added(id: number): void {
    const owner = this.#scene.ownerOf(id);
    if (owner < 0) return;
    this.#idsByOwner.set(owner, (this.#idsByOwner.get(owner) ?? new Set<number>()).add(id));
    this.#newIds.push(id);
  }

  removed(id: number): void {
    this.#idsByOwner.get(this.#scene.ownerOf(id))?.delete(id);
    this.#leave(id);
  }

  update(): void {
    for (let id; (id = this.#newIds.pop()) !== undefined;) this.#assign(id);
    const changed = this.#settingChanges.read();
    for (let i = 0; i < changed.count; i++) {
      if (changed.kinds[i] & (Inserted | Removed)) this.#assignBelow(changed.indices[i]);
      this.#byRoot.get(changed.indices[i])?.forEach(this.#markStale);
    }
    const reparented = this.#parentChanges.read();
    for (let i = 0; i < reparented.count; i++) this.#assignBelow(reparented.indices[i]);
    const moves = this.#moves.read();
    for (let i = 0; i < moves.count; i++) {
      this.#idsByOwner.get(moves.indices[i])?.forEach(this.#markMoved);
    }
  }

  /** Forgets a group that has no instances left. */
  discard({ root, key }: Group): void {
    const groups = this.#byRoot.get(root);
    groups?.delete(key);
    if (groups?.size === 0) this.#byRoot.delete(root);
  }

  #assignBelow(root: number): void {
    for (let at = root; at >= 0; at = this.#tree.next(at, root)) {
      this.#idsByOwner.get(at)?.forEach(this.#assign);
    }
  }

  readonly #assign = (id: number): void => {
    const scene = this.#scene;
    const owner = scene.ownerOf(id);
    const copy = scene.copyOf(id);
    let root = scene.geometryOf(id) ? owner : -1;
    while (root >= 0 && !this.#settings.containsIndex(root)) root = this.#tree.parent(root);
    if ((this.#groupOf[id]?.root ?? -1) === root) return;
    this.#leave(id);
    if (root < 0) return setEffect(scene, id, dissolveEffect, 0);
    const group = this.#groupFor(root, copy < 0 ? -1 : copy * OWNERS + owner);
    group.ids.push(id);
    this.#groupOf[id] = group;
    this.#releases[id] = prepareEffect(scene, id, dissolveEffect);
    this.#markStale(group);
  };

  #groupFor(root: number, key: number): Group {
    const groups = this.#byRoot.get(root) ?? new Map<number, Group>();
    const group = groups.get(key) ?? {
      root,
      key,
      ids: [],
      cells: [0, 0, 0, 0],
      search: 0,
      fade: 0,
      blockedIn: 0,
      isFading: false,
      isStale: false,
    };
    this.#byRoot.set(root, groups.set(key, group));
    return group;
  }

  #leave(id: number): void {
    const group = this.#groupOf[id];
    if (!group) return;
    group.ids.splice(group.ids.lastIndexOf(id), 1);
    this.#releases[id]?.();
    this.#groupOf[id] = this.#releases[id] = undefined;
    this.#markStale(group);
  }

  readonly #markMoved = (id: number): void => {
    const group = this.#groupOf[id];
    if (group) this.#markStale(group);
  };

  readonly #markStale = (group: Group): void => {
    if (!group.isStale) this.stale.push(group);
    group.isStale = true;
  };
}
