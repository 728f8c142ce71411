import { Hierarchy, Parent, ShownTransform } from '../../core.ts';
import { Inserted, Removed, type World } from '../../ecs/index.ts';
import { type Batch, prepareDissolve, type RenderScene, setDissolve } from '../../render.ts';
import { Dissolve } from './components.ts';
import type { GridItem } from './grid.ts';

/** The instances that dissolve as one: all under an entity, or one scattered copy. */
export interface Thing extends GridItem {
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

/** Sorts a scene's instances into things, visiting only what has changed. */
export class Things {
  /** Those whose instances, places or settings have changed. The reader empties it. */
  readonly stale: Thing[] = [];
  readonly #scene: RenderScene;
  readonly #settings;
  readonly #tree;
  readonly #settingChanges;
  readonly #parentChanges;
  readonly #moves;
  readonly #idsByOwner = new Map<number, Set<number>>();
  readonly #byRoot = new Map<number, Map<number, Thing>>();
  readonly #thingOf: (Thing | undefined)[] = [];
  readonly #prepared: (Batch | undefined)[] = [];
  readonly #newIds: number[] = [];

  constructor(world: World, scene: RenderScene) {
    this.#scene = scene;
    this.#settings = world.storage(Dissolve);
    this.#tree = world.resources.get(Hierarchy);
    this.#settingChanges = this.#settings.changes();
    this.#parentChanges = world.storage(Parent).changes();
    this.#moves = world.storage(ShownTransform).changes();
    scene.instances.batchOf.forEach((batch, id) => batch && this.added(id));
    scene.watcher = this;
  }

  added(id: number): void {
    const owner = this.#scene.instances.owners[id];
    if (owner < 0) return;
    this.#idsByOwner.set(owner, (this.#idsByOwner.get(owner) ?? new Set<number>()).add(id));
    this.#newIds.push(id);
  }

  removed(id: number): void {
    this.#idsByOwner.get(this.#scene.instances.owners[id])?.delete(id);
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

  /** Forgets a thing that has no instances left. */
  discard({ root, key }: Thing): void {
    const things = this.#byRoot.get(root);
    things?.delete(key);
    if (things?.size === 0) this.#byRoot.delete(root);
  }

  #assignBelow(root: number): void {
    for (let at = root; at >= 0; at = this.#tree.next(at, root)) {
      this.#idsByOwner.get(at)?.forEach(this.#assign);
    }
  }

  readonly #assign = (id: number): void => {
    const { owners, copies, batchOf } = this.#scene.instances;
    let root = batchOf[id] ? owners[id] : -1;
    while (root >= 0 && !this.#settings.containsIndex(root)) root = this.#tree.parent(root);
    if ((this.#thingOf[id]?.root ?? -1) === root) return;
    this.#leave(id);
    if (root < 0) return setDissolve(this.#scene, id, 0, true);
    const thing = this.#thingFor(root, copies[id] < 0 ? -1 : copies[id] * OWNERS + owners[id]);
    thing.ids.push(id);
    this.#thingOf[id] = thing;
    this.#prepared[id] = prepareDissolve(this.#scene, id);
    this.#markStale(thing);
  };

  #thingFor(root: number, key: number): Thing {
    const things = this.#byRoot.get(root) ?? new Map<number, Thing>();
    const thing = things.get(key) ?? {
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
    this.#byRoot.set(root, things.set(key, thing));
    return thing;
  }

  #leave(id: number): void {
    const thing = this.#thingOf[id];
    const prepared = this.#prepared[id];
    if (!thing) return;
    thing.ids.splice(thing.ids.lastIndexOf(id), 1);
    if (prepared) this.#scene.instances.batches.leave(prepared);
    this.#thingOf[id] = this.#prepared[id] = undefined;
    this.#markStale(thing);
  }

  readonly #markMoved = (id: number): void => {
    const thing = this.#thingOf[id];
    if (thing) this.#markStale(thing);
  };

  readonly #markStale = (thing: Thing): void => {
    if (!thing.isStale) this.stale.push(thing);
    thing.isStale = true;
  };
}
