import type { Topology } from '../gpu/pipeline.ts';

/** Differences from the base vertices, three numbers for each vertex. */
interface MorphTarget {
  /** Added to the positions. */
  readonly positions?: Float32Array;
  /** Added to the normals. */
  readonly normals?: Float32Array;
}

/** Immutable vertex data. The same object is uploaded once, however many use it. */
export interface Geometry {
  /** What the vertices make. */
  readonly topology: Topology;
  /** Three numbers for each vertex. */
  readonly positions: Float32Array;
  /** Without normals, triangles are shaded flat, and points and lines are unlit. */
  readonly normals?: Float32Array;
  /** Four numbers for each vertex. Without tangents, normal maps use the UVs' derivatives. */
  readonly tangents?: Float32Array;
  /** (0, 0) is an image's top left. */
  readonly uvs?: Float32Array;
  /** For the maps whose `uvSet` is 1. */
  readonly secondUvs?: Float32Array;
  /** Linear RGBA. */
  readonly colors?: Float32Array;
  /** Four joints, and four weights that sum to 1, for each vertex. */
  readonly joints?: Uint16Array;
  /** How much each of `joints` counts. */
  readonly weights?: Float32Array;
  /** A pose has a weight for each. */
  readonly morphTargets?: readonly MorphTarget[];
  /** Without them, the vertices are taken in order. */
  readonly indices?: Uint16Array | Uint32Array;
  /** The box around `positions`: least x, y, z, then greatest. */
  readonly bounds: Float32Array;
}

/** The `bounds` of a geometry with these positions. */
export function boundsOf(positions: Float32Array): Float32Array {
  const bounds = new Float32Array(6);
  if (positions.length === 0) return bounds;
  bounds.fill(Infinity, 0, 3).fill(-Infinity, 3);
  for (let i = 0; i < positions.length; i++) {
    const axis = i % 3;
    bounds[axis] = Math.min(bounds[axis], positions[i]);
    bounds[axis + 3] = Math.max(bounds[axis + 3], positions[i]);
  }
  return bounds;
}
