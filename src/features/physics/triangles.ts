import { mat3, vec3 } from 'gl-matrix';
import type { Geometry } from '../../render.ts';

export interface Part {
  readonly geometry: Geometry;
  /** Twelve numbers: three axes and a translation. */
  readonly matrix: ArrayLike<number>;
}

export interface Triangles {
  readonly points: Float32Array;
  readonly indices: Uint32Array;
}

/** Points are rounded to this many in a metre, so that parts which meet share their vertices. */
const GRID = 2 ** 14;

const pointAt = (points: Float32Array, index: number): vec3 =>
  points.subarray(index * 3, index * 3 + 3);

function transform(points: Float32Array, matrix: ArrayLike<number>): void {
  for (let at = 0; at < points.length; at += 3) {
    const x = points[at];
    const y = points[at + 1];
    const z = points[at + 2];
    for (let i = 0; i < 3; i++) {
      points[at + i] = matrix[i] * x + matrix[3 + i] * y + matrix[6 + i] * z + matrix[9 + i];
    }
  }
}

/** All the parts' points in one list, and their triangles, facing out even where mirrored. */
export function merge(parts: readonly Part[]): Triangles {
  const length = parts.reduce((sum, { geometry }) => sum + geometry.positions.length, 0);
  const points = new Float32Array(length);
  const indices: number[] = [];
  let first = 0;
  for (const { geometry, matrix } of parts) {
    const { positions, indices: own, topology } = geometry;
    points.set(positions, first * 3);
    transform(points.subarray(first * 3, first * 3 + positions.length), matrix);
    const isMirrored = mat3.determinant(Array.from(matrix)) < 0;
    const corners = topology === 'triangle-list' ? (own?.length ?? positions.length / 3) : 0;
    for (let i = 0; i < corners - (corners % 3); i++) {
      const corner = isMirrored ? i + 2 - 2 * (i % 3) : i;
      indices.push(first + (own ? own[corner] : corner));
    }
    first += positions.length / 3;
  }
  return { points, indices: Uint32Array.from(indices) };
}

/** Snaps the points together, and leaves out the triangles that have no area. */
export function weld(triangles: Triangles): Triangles {
  const points = triangles.points.map((value) => Math.round(value * GRID) / GRID + 0);
  const { indices } = triangles;
  const kept: number[] = [];
  const [u, v] = [vec3.create(), vec3.create()];
  for (let at = 0; at < indices.length; at += 3) {
    for (let i = 0; i < 3; i++) {
      const corner = points[indices[at] * 3 + i];
      u[i] = points[indices[at + 1] * 3 + i] - corner;
      v[i] = points[indices[at + 2] * 3 + i] - corner;
    }
    const longest = Math.max(vec3.length(u), vec3.length(v));
    if (vec3.length(vec3.cross(u, u, v)) > longest / GRID) {
      kept.push(indices[at], indices[at + 1], indices[at + 2]);
    }
  }
  return { points, indices: Uint32Array.from(kept) };
}

/** Whether the points reach at least `least` away from every plane, as a hull needs. */
export function hasVolume(points: Float32Array, least: number): boolean {
  const axes: vec3[] = [];
  const offset = vec3.create();
  const origin = pointAt(points, 0);
  while (axes.length < 3) {
    const furthest = vec3.create();
    for (let at = 0; at < points.length; at += 3) {
      for (let i = 0; i < 3; i++) offset[i] = points[at + i] - origin[i];
      for (const axis of axes) vec3.scaleAndAdd(offset, offset, axis, -vec3.dot(offset, axis));
      if (vec3.sqrLen(offset) > vec3.sqrLen(furthest)) vec3.copy(furthest, offset);
    }
    const reach = vec3.length(furthest);
    if (reach < least) return false;
    // Rounding makes a large flat thing look a little thick.
    least = Math.max(least, reach * 1e-5);
    axes.push(vec3.normalize(furthest, furthest));
  }
  return true;
}
