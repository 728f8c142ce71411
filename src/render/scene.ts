import { AFFINE, copyAffine } from '../math/affine.ts';
import { hasHoles } from './batches.ts';
import type { PassUse } from './custom/types.ts';
import type { Drawables } from './drawables.ts';
import type { Geometry } from './geometry.ts';
import { Instances, POSE_AT } from './instances.ts';
import type { Light } from './light.ts';
import { ListedSet } from './listed-set.ts';
import { defaultLook, type Look } from './look.ts';
import type { Material } from './material.ts';
import { type Pose, Poses } from './poses.ts';

/** Hears of a scene's instances. */
export interface InstanceWatcher {
  /** An instance has come. */
  added(id: number): void;
  /** An instance is about to go. */
  removed(id: number): void;
}

/**
 * What a renderer draws: instances of a geometry and a material, lights, the look and passes. It
 * holds nothing of the GPU, so it outlives a lost device.
 */
export class RenderScene {
  /** With none, a default sun shines. Call `touch()` after a change. */
  readonly lights = new ListedSet<Light>();
  /** The sky, the light from all around, and the fog. */
  look: Look = defaultLook();
  /** In seconds: `frame.time` in shaders. It stands still unless `setTime` is called. */
  time = 0;
  /** @internal Grows with every change, so that a still scene need not be drawn again. */
  version = 0;
  /** @internal In the order that they run in. */
  readonly passes: PassUse[] = [];
  /** @internal Present once `addDrawable` has been called. */
  drawables: Drawables | undefined;
  /** @internal */
  readonly instances = new Instances();
  /** @internal */
  readonly poses = new Poses();
  readonly #watchers: InstanceWatcher[] = [];

  /**
   * Adds a white instance at the origin, and returns its id. Ids are reused after `remove`.
   * Instances with the same geometry object and material object share a draw. `owner` is the index
   * of the entity that it shows, and `copy` says which of that entity's separate things it is part of.
   */
  add(geometry: Geometry, material: Material, owner = -1, copy = -1): number {
    this.version++;
    const id = this.instances.add(geometry, material, owner, copy);
    for (const watcher of this.#watchers) watcher.added(id);
    return id;
  }

  /** Removes an instance. */
  remove(id: number): void {
    for (const watcher of this.#watchers) watcher.removed(id);
    this.setPose(id, undefined);
    this.instances.remove(id);
  }

  /** Tells `watcher` of the instances that there are, and of all that come and go from now on. */
  watch(watcher: InstanceWatcher): void {
    this.instances.batchOf.forEach((batch, id) => batch && watcher.added(id));
    this.#watchers.push(watcher);
  }

  /** An instance's geometry, or `undefined` if there is no such instance. */
  geometryOf(id: number): Geometry | undefined {
    return this.instances.batchOf[id]?.geometry;
  }

  /** The `owner` that an instance was added with. */
  ownerOf(id: number): number {
    return this.instances.owners[id];
  }

  /** The `copy` that an instance was added with. */
  copyOf(id: number): number {
    return this.instances.copies[id];
  }

  /** Writes the 12 numbers of an instance's matrix to `out`. */
  getMatrix(id: number, out: Float32Array): void {
    copyAffine(out, 0, this.instances.matrices.data, id * AFFINE);
  }

  /** Places an instance by 12 numbers from `offset`: the x, y and z axes, then the translation. */
  setMatrix(id: number, matrices: Float32Array, offset: number): void {
    const { data, changes } = this.instances.matrices;
    copyAffine(data, id * AFFINE, matrices, offset);
    changes.mark(id);
    this.version++;
  }

  /** Gives an instance a linear colour, which multiplies its material's base colour. */
  setColor(id: number, r: number, g: number, b: number, a: number): void {
    if (!Number.isFinite(r + g + b + a)) return;
    const { traits, matrices, batchOf } = this.instances;
    const batch = batchOf[id];
    const at = id * traits.stride;
    // Alpha decides whether such an instance casts a shadow.
    if (batch && hasHoles(batch.material) && traits.data[at + 3] !== Math.fround(a)) {
      matrices.changes.mark(id);
    }
    traits.data[at] = r;
    traits.data[at + 1] = g;
    traits.data[at + 2] = b;
    traits.data[at + 3] = a;
    traits.changes.mark(id);
    this.version++;
  }

  /** Writes the least x, y, z and the greatest of all instances. False if there are none. */
  bounds(out: Float32Array): boolean {
    const { instances } = this;
    instances.placeChanged();
    instances.measure();
    if (instances.extent[0] > instances.extent[3]) return false;
    out.set(instances.extent);
    return true;
  }

  /** A pose at rest. Call `updatePose` after writing to it. */
  addPose(jointCount: number, morphCount: number): Pose {
    this.version++;
    return this.poses.add(jointCount, morphCount);
  }

  /** Takes in what has been written to a pose. */
  updatePose(pose: Pose): void {
    const entry = this.poses.entries.get(pose);
    if (!entry) return;
    this.poses.write(pose, entry.start);
    for (const id of entry.users) this.instances.matrices.changes.mark(id);
    this.version++;
  }

  /** Has a pose skin and morph an instance. Instances can share one. */
  setPose(id: number, pose: Pose | undefined): void {
    const { poseOf, traits, matrices } = this.instances;
    const previous = poseOf[id];
    if (previous) this.poses.entries.get(previous)?.users.delete(id);
    const entry = pose && this.poses.entries.get(pose);
    entry?.users.add(id);
    poseOf[id] = entry && pose;
    traits.data[id * traits.stride + POSE_AT] = entry?.start ?? 0;
    traits.changes.mark(id);
    matrices.changes.mark(id);
    this.version++;
  }

  /** Frees a pose. Instances that still have it go back to rest. */
  removePose(pose: Pose): void {
    for (const id of this.poses.entries.get(pose)?.users ?? []) this.setPose(id, undefined);
    this.poses.remove(pose);
    this.version++;
  }

  /** Turns a pass on, after those whose `order` is not higher. */
  addPass(use: PassUse): void {
    const orderOf = ({ definition }: PassUse): number => definition.order ?? 0;
    this.passes.push(use);
    this.passes.sort((a, b) => orderOf(a) - orderOf(b));
    this.version++;
  }

  /** Turns a pass off. */
  removePass(use: PassUse): void {
    if (this.passes.includes(use)) this.passes.splice(this.passes.indexOf(use), 1);
    this.version++;
  }

  /** Sets `time`, and has the picture drawn again if that has changed. */
  setTime(seconds: number): void {
    if (seconds !== this.time) this.version++;
    this.time = seconds;
  }

  /** Says that a light, the look, a pass's values or a drawable has changed. */
  touch(): void {
    this.version++;
  }
}
