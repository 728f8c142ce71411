import { withRoom } from '../math/arrays.ts';
import { clearBox, growBox, Span } from '../math/box.ts';
import { type Batch, Batches } from './batches.ts';
import type { Geometry } from './geometry.ts';
import { IdPool } from './id-pool.ts';
import type { Material } from './material.ts';
import { posedBounds } from './posed-bounds.ts';
import type { Pose } from './poses.ts';
import { Table } from './table.ts';

const { abs } = Math;
const LARGEST_FLOAT = 3e38;
// An instance's traits: its colour, and then these.
export const POSE_AT = 4;
export const EFFECT_AMOUNT_AT = 5;

const posedSpan = new Span();
const identity = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
const whiteAndUnposed = [1, 1, 1, 1, 0, 0];

/** Every instance's data, by id, and what culling needs to know of it. */
export class Instances {
  /** Its change log also lists instances that came, went or changed shape. */
  readonly matrices = new Table(3);
  /** A colour, then where the pose begins, and the amount of its effect. */
  readonly traits = new Table(2);
  readonly batches = new Batches();
  readonly batchOf: (Batch | undefined)[] = [];
  readonly poseOf: (Pose | undefined)[] = [];
  readonly ids = new IdPool();
  /** In world space. These and the keys are up to date after `commit`. */
  boxes = new Float32Array(0);
  /** What the camera and the shadow maps list each instance under, or -1. */
  drawKeys = new Int32Array(0);
  casterKeys = new Int32Array(0);
  /** The index of the entity that each instance shows, or -1. */
  owners = new Int32Array(0);
  /** Which of that entity's scattered copies it is a part of, or -1. */
  copies = new Int32Array(0);
  /** Holds every instance, perhaps with room to spare. */
  readonly extent = clearBox(new Float32Array(6));
  /** What else the extent holds. */
  readonly otherBoxes: Float32Array[] = [];
  #changesSinceMeasuring = 0;

  add(geometry: Geometry, material: Material, owner = -1, copy = -1): number {
    const id = this.ids.take();
    const { end } = this.ids;
    this.matrices.reserve(end);
    this.traits.reserve(end);
    this.boxes = withRoom(this.boxes, end * 6);
    this.drawKeys = withRoom(this.drawKeys, end, -1);
    this.casterKeys = withRoom(this.casterKeys, end, -1);
    (this.owners = withRoom(this.owners, end))[id] = owner;
    (this.copies = withRoom(this.copies, end))[id] = copy;
    this.batchOf[id] = this.batches.join(geometry, material);
    this.poseOf[id] = undefined;
    this.matrices.data.set(identity, id * 12);
    this.matrices.changes.mark(id);
    this.traits.data.set(whiteAndUnposed, id * this.traits.stride);
    this.traits.changes.mark(id);
    return id;
  }

  remove(id: number): void {
    const batch = this.batchOf[id];
    if (!batch) return;
    this.batches.leave(batch);
    this.batchOf[id] = undefined;
    this.ids.release(id);
    this.matrices.changes.mark(id);
  }

  /** Ends a round of changes. */
  commit(): void {
    const { changes } = this.matrices;
    this.#changesSinceMeasuring += changes.openCount;
    this.placeChanged();
    // Shrinking the extent visits every instance, so the more there are, the longer it waits.
    const { end } = this.ids;
    if (this.#changesSinceMeasuring > end * Math.min(16, end / 1024)) this.measure();
    changes.close();
    this.traits.changes.close();
  }

  /**
   * Brings the boxes, the keys and the extent up to date with the open round. This runs for all that
   * moves, so `transformBox` and `growBox` are written out, on numbers that stay in registers.
   */
  placeChanged(): void {
    const { openIds, openCount } = this.matrices.changes;
    const { batchOf, poseOf, boxes, drawKeys, casterKeys, extent } = this;
    const m = this.matrices.data;
    for (let i = 0; i < openCount; i++) {
      const id = openIds[i];
      const batch = batchOf[id];
      if (batch === undefined) {
        drawKeys[id] = casterKeys[id] = -1;
        continue;
      }
      const pose = poseOf[id];
      const span =
        pose === undefined ? batch.span : posedSpan.set(posedBounds(batch.geometry, pose));
      const at = id * 12;
      const xx = m[at];
      const xy = m[at + 1];
      const xz = m[at + 2];
      const yx = m[at + 3];
      const yy = m[at + 4];
      const yz = m[at + 5];
      const zx = m[at + 6];
      const zy = m[at + 7];
      const zz = m[at + 8];
      const x = xx * span.x + yx * span.y + zx * span.z + m[at + 9];
      const y = xy * span.x + yy * span.y + zy * span.z + m[at + 10];
      const z = xz * span.x + yz * span.y + zz * span.z + m[at + 11];
      const halfX = abs(xx) * span.halfX + abs(yx) * span.halfY + abs(zx) * span.halfZ;
      const halfY = abs(xy) * span.halfX + abs(yy) * span.halfY + abs(zy) * span.halfZ;
      const halfZ = abs(xz) * span.halfX + abs(yz) * span.halfY + abs(zz) * span.halfZ;
      // No view lists an instance whose matrix holds NaN or infinity, so no shader reads it.
      if (!(abs(x) + abs(y) + abs(z) + abs(halfX + halfY + halfZ) < LARGEST_FLOAT)) {
        drawKeys[id] = casterKeys[id] = -1;
        continue;
      }
      const box = id * 6;
      if ((boxes[box] = x - halfX) < extent[0]) extent[0] = x - halfX;
      if ((boxes[box + 1] = y - halfY) < extent[1]) extent[1] = y - halfY;
      if ((boxes[box + 2] = z - halfZ) < extent[2]) extent[2] = z - halfZ;
      if ((boxes[box + 3] = x + halfX) > extent[3]) extent[3] = x + halfX;
      if ((boxes[box + 4] = y + halfY) > extent[4]) extent[4] = y + halfY;
      if ((boxes[box + 5] = z + halfZ) > extent[5]) extent[5] = z + halfZ;
      const determinant =
        xx * (yy * zz - yz * zy) + xy * (yz * zx - yx * zz) + xz * (yx * zy - yy * zx);
      drawKeys[id] = batch.index * 2 + (determinant < 0 ? 1 : 0);
      casterKeys[id] = batch.casterKey;
    }
    for (let i = 0; i < this.otherBoxes.length; i++) growBox(extent, this.otherBoxes[i]);
  }

  /** Shrinks the extent to fit. */
  measure(): void {
    clearBox(this.extent);
    for (let i = 0; i < this.otherBoxes.length; i++) growBox(this.extent, this.otherBoxes[i]);
    for (let id = 0; id < this.ids.end; id++) {
      if (this.drawKeys[id] >= 0) growBox(this.extent, this.boxes, id * 6);
    }
    this.#changesSinceMeasuring = 0;
  }
}
