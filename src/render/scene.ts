import { AFFINE, copyAffine } from '../math/affine.ts';
import { hasHoles } from './batches.ts';
import type { PassUse } from './custom/types.ts';
import type { Drawable } from './drawable.ts';
import type { Effect } from './effects.ts';
import type { Geometry } from './geometry.ts';
import { Instances } from './instances.ts';
import type { Light } from './light.ts';
import { ListedSet } from './listed-set.ts';
import { defaultLook, type Look } from './look.ts';
import type { Material } from './material.ts';
import { Poses, type Pose } from './poses.ts';

export type { Look, Pose };

/** What a renderer draws. It holds nothing of the GPU, so it outlives a lost device. */
export class RenderScene {
  readonly lights = new ListedSet<Light>();
  look: Look = defaultLook();
  /** In the order that they run in. */
  readonly passes: PassUse[] = [];
  /** In seconds, for users' shaders. */
  time = 0;
  /** Grows with every change, so that a still scene need not be drawn again. */
  version = 0;
  /** Whoever changes the list, or one of them, calls `touch()`. */
  readonly drawables: Drawable[] = [];
  /** For the renderer to read, as are the poses. */
  readonly instances = new Instances(this.drawables);
  readonly poses = new Poses();
  readonly effects: Effect[] = [];
  effectsVersion = 0;
  /** Hears of each instance that has come or is about to go. */
  watcher: { added(id: number): void; removed(id: number): void } | undefined = undefined;

  /**
   * Adds a white instance at the origin, and returns its id. Ids are reused after `remove`.
   * `owner` says whose it is, and `copy` which of that owner's separate things it is a part of.
   */
  add(geometry: Geometry, material: Material, owner = -1, copy = -1): number {
    this.version++;
    const id = this.instances.add(geometry, material, owner, copy);
    this.watcher?.added(id);
    return id;
  }

  addEffect(effect: Effect): void {
    this.effects.push(effect);
    this.effectsVersion++;
    this.version++;
  }

  removeEffect(effect: Effect): void {
    const at = this.effects.indexOf(effect);
    if (at >= 0) this.effects.splice(at, 1);
    this.effectsVersion++;
    this.version++;
  }

  remove(id: number): void {
    this.watcher?.removed(id);
    this.setPose(id, undefined);
    this.instances.remove(id);
  }

  /** Reads the x, y and z axes and then the translation: 12 numbers from `offset`. */
  setMatrix(id: number, matrices: Float32Array, offset: number): void {
    const { data, changes } = this.instances.matrices;
    copyAffine(data, id * AFFINE, matrices, offset);
    changes.mark(id);
    this.version++;
  }

  /** A linear colour that multiplies the material's base colour. */
  setColor(id: number, r: number, g: number, b: number, a: number): void {
    if (!Number.isFinite(r + g + b + a)) return;
    const { traits, matrices, batchOf } = this.instances;
    const batch = batchOf[id];
    const at = id * 8;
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

  updatePose(pose: Pose): void {
    const entry = this.poses.entries.get(pose);
    if (!entry) return;
    this.poses.write(pose, entry.start);
    for (const id of entry.users) this.instances.matrices.changes.mark(id);
    this.version++;
  }

  setPose(id: number, pose: Pose | undefined): void {
    const { poseOf, traits, matrices } = this.instances;
    const previous = poseOf[id];
    if (previous) this.poses.entries.get(previous)?.users.delete(id);
    const entry = pose && this.poses.entries.get(pose);
    entry?.users.add(id);
    poseOf[id] = entry && pose;
    traits.data[id * 8 + 4] = entry?.start ?? 0;
    traits.changes.mark(id);
    matrices.changes.mark(id);
    this.version++;
  }

  /** Instances that still have the pose go back to rest. */
  removePose(pose: Pose): void {
    for (const id of this.poses.entries.get(pose)?.users ?? []) this.setPose(id, undefined);
    this.poses.remove(pose);
    this.version++;
  }

  /** Says that the lights, the look, the passes or the time have changed. */
  touch(): void {
    this.version++;
  }
}
