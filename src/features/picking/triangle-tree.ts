import { clearBox } from '../../math/index.ts';
import type { Geometry } from '../../render.ts';
import type { Ray } from './ray.ts';

const LEAF_SIZE = 24;

interface Branch {
  readonly start: number;
  readonly end: number;
  readonly box: Float32Array;
  /** Empty if its triangles cannot be told apart. */
  halves?: Branch[];
}

/** The corners of a geometry's triangles, as places in its `positions`. */
function cornersOf({ indices, positions, topology }: Geometry): Uint32Array {
  const count = topology === 'triangle-list' ? (indices?.length ?? positions.length / 3) : 0;
  const corners = new Uint32Array(count - (count % 3));
  for (let i = 0; i < corners.length; i++) corners[i] = (indices ? indices[i] : i) * 3;
  return corners;
}

/** Boxes within boxes. One is split only when a ray first meets it, so no pick builds them all. */
export class TriangleTree {
  readonly #points: Float32Array;
  readonly #corners: Uint32Array;
  readonly #root: Branch;

  constructor(geometry: Geometry) {
    this.#points = geometry.positions;
    this.#corners = cornersOf(geometry);
    this.#root = { start: 0, end: this.#corners.length, box: geometry.bounds };
  }

  hit(ray: Ray, branch = this.#root): void {
    if (!ray.meetsBox(branch.box)) return;
    const { start, end } = branch;
    const halves = end - start > LEAF_SIZE * 3 && (branch.halves ??= this.#split(branch));
    if (halves && halves.length > 0) {
      this.hit(ray, halves[0]);
      this.hit(ray, halves[1]);
      return;
    }
    const corners = this.#corners;
    for (let at = start; at < end; at += 3) {
      ray.hitTriangle(this.#points, corners[at], corners[at + 1], corners[at + 2]);
    }
  }

  #split({ start, end, box }: Branch): Branch[] {
    const extent = (axis: number): number => box[axis + 3] - box[axis];
    for (const axis of [0, 1, 2].sort((a, b) => extent(b) - extent(a))) {
      const middle = this.#partition(start, end, axis);
      if (middle > start && middle < end)
        return [this.#branch(start, middle), this.#branch(middle, end)];
    }
    return [];
  }

  /** Puts the triangles that lie below the average on an axis first, and tells where they end. */
  #partition(start: number, end: number, axis: number): number {
    const points = this.#points;
    const corners = this.#corners;
    let sum = 0;
    for (let at = start; at < end; at += 3) sum += points[corners[at] + axis];
    const average = (sum * 3) / (end - start);
    let middle = start;
    for (let at = start; at < end; at += 3) {
      if (!(points[corners[at] + axis] < average)) continue;
      for (let i = 0; i < 3; i++, middle++) {
        const corner = corners[middle];
        corners[middle] = corners[at + i];
        corners[at + i] = corner;
      }
    }
    return middle;
  }

  #branch(start: number, end: number): Branch {
    const box = clearBox(new Float32Array(6));
    for (let at = start; at < end; at++) {
      for (let axis = 0; axis < 3; axis++) {
        const value = this.#points[this.#corners[at] + axis];
        if (value < box[axis]) box[axis] = value;
        if (value > box[axis + 3]) box[axis + 3] = value;
      }
    }
    return { start, end, box };
  }
}
