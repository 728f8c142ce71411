import { vec3 } from 'gl-matrix';
import {
  type Entity,
  entityIndex,
  Hierarchy,
  join,
  Markup,
  pictureTime,
  Reference,
  ShownTransform,
  Time,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE, clearBox, growBox, transformBox } from '../../math/index.ts';
import { setEffect, Stage } from '../../render.ts';
import { Camera, Viewpoint } from '../camera/components.ts';
import { Avatar } from '../input/components.ts';
import { Dissolve, Sightline } from './components.ts';
import { dissolveEffect } from './effect.ts';
import { Grid } from './grid.ts';
import { type Group, Groups } from './groups.ts';
import { LineOfSight } from './line-of-sight.ts';

/** In metres. A camera that is nearer to its target looks through the target's eyes. */
const FIRST_PERSON = 1;

const partMatrix = new Float32Array(AFFINE);
const partBox = new Float32Array(6);
const wholeBox = new Float32Array(6);

/** Gives each instance its dissolve amount, and fades the groups that hide the player. */
export class Dissolver {
  readonly #world: World;
  readonly #stage;
  readonly #settings;
  readonly #avatars;
  readonly #groups: Groups;
  readonly #grid = new Grid<Group>();
  readonly #line = new LineOfSight();
  readonly #named: Reference;
  readonly #followed: Reference;
  /** Those that are in the way, or still coming back. */
  readonly #fading: Group[] = [];
  #target = -1;
  #frame = 0;
  #time = 0;

  constructor(world: World) {
    const { resources } = world;
    this.#world = world;
    this.#stage = resources.get(Stage);
    this.#settings = world.storage(Dissolve);
    this.#avatars = join(world.storage(Avatar), world.storage(ShownTransform));
    this.#groups = new Groups(world, this.#stage.scene);
    this.#named = new Reference(resources.get(Markup), 'sightline');
    this.#followed = new Reference(resources.get(Markup), 'follow');
    this.#time = pictureTime(resources.get(Time));
  }

  update(): void {
    this.#groups.update();
    for (let group; (group = this.#groups.stale.pop());) this.#refresh(group);
    this.#frame++;
    if (this.#aim()) this.#grid.along(this.#line, this.#test);
    this.#fade();
  }

  #refresh(group: Group): void {
    const { scene } = this.#stage;
    const { ids } = group;
    group.isStale = false;
    this.#apply(group);
    if (ids.length === 0) this.#groups.discard(group);
    if (ids.length === 0 || !this.#settings.getByIndex(group.root)?.auto) {
      return this.#grid.remove(group);
    }
    clearBox(wholeBox);
    for (let i = 0; i < ids.length; i++) {
      const bounds = scene.geometryOf(ids[i])?.bounds;
      if (!bounds) continue;
      scene.getMatrix(ids[i], partMatrix);
      transformBox(partBox, 0, bounds, partMatrix, 0);
      growBox(wholeBox, partBox);
    }
    this.#grid.put(group, wholeBox);
  }

  /** False if there is nothing to keep in sight. */
  #aim(): boolean {
    const world = this.#world;
    const line = this.#line;
    const { matrix, height } = this.#stage.camera;
    const shown = world.storage(ShownTransform);
    const target = this.#findTarget();
    if (!target || !shown.contains(target)) return false;
    this.#target = entityIndex(target);
    line.radius = world.resources.get(Sightline).radius;
    let depth = 0;
    for (let axis = 0; axis < 3; axis++) {
      line.from[axis] = matrix[9 + axis];
      line.to[axis] = shown.columns.matrix[this.#target * AFFINE + 9 + axis];
      depth += (line.from[axis] - line.to[axis]) * matrix[6 + axis];
    }
    // An orthographic camera sees everything along the same direction.
    for (let axis = 0; height > 0 && axis < 3; axis++) {
      line.from[axis] = line.to[axis] + matrix[6 + axis] * depth;
    }
    return depth > 0 && vec3.distance(line.from, line.to) > FIRST_PERSON;
  }

  #findTarget(): Entity | undefined {
    const world = this.#world;
    const { target } = world.resources.get(Sightline);
    const { camera } = world.resources.get(Viewpoint);
    if (target) return this.#named.resolve(target, camera ?? (0 as Entity));
    const { count, indices } = this.#avatars.read();
    if (count > 0) return world.entityAt(indices[0]);
    const follow = camera && world.storage(Camera).get(camera)?.follow;
    return camera && follow ? this.#followed.resolve(follow, camera) : undefined;
  }

  readonly #test = (group: Group): void => {
    const { scene } = this.#stage;
    const tree = this.#world.resources.get(Hierarchy);
    for (let i = 0; i < group.ids.length; i++) {
      const id = group.ids[i];
      const bounds = scene.geometryOf(id)?.bounds;
      scene.getMatrix(id, partMatrix);
      if (!bounds || !this.#line.isBlockedBy(bounds, partMatrix)) continue;
      if (tree.isWithin(scene.ownerOf(id), this.#target)) continue;
      if (!group.isFading) this.#fading.push(group);
      group.isFading = true;
      group.blockedIn = this.#frame;
      return;
    }
  };

  #fade(): void {
    const now = pictureTime(this.#world.resources.get(Time));
    const seconds = Math.max(0, now - this.#time);
    this.#time = now;
    const fading = this.#fading;
    let kept = 0;
    for (let i = 0; i < fading.length; i++) {
      const group = fading[i];
      const duration = this.#settings.getByIndex(group.root)?.duration ?? 0;
      const isBlocking = group.blockedIn === this.#frame;
      const step = duration > 0 ? seconds / duration : 1;
      const before = group.fade;
      group.fade = Math.min(1, Math.max(0, before + (isBlocking ? step : -step)));
      if (group.fade !== before) this.#apply(group);
      group.isFading = isBlocking || group.fade > 0;
      if (group.isFading) fading[kept++] = group;
    }
    while (fading.length > kept) fading.pop();
  }

  #apply({ root, ids, fade }: Group): void {
    const settings = this.#settings.getByIndex(root);
    if (!settings) return;
    const amount = Math.max(settings.amount, fade * fade * (3 - 2 * fade) * settings.limit);
    // What only gives way to the camera is still there, and keeps its shadow.
    const shadow = settings.amount <= 0.5;
    for (let i = 0; i < ids.length; i++) {
      setEffect(this.#stage.scene, ids[i], dissolveEffect, amount, shadow);
    }
  }
}
