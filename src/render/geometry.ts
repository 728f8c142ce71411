import type { Topology } from '../gpu/pipeline.ts';

/** Differences from the base vertices, three numbers for each vertex. */
interface MorphTarget {
  readonly positions?: Float32Array;
  readonly normals?: Float32Array;
}

/** Immutable vertex data. The same object is uploaded once, however many use it. */
export interface Geometry {
  readonly topology: Topology;
  readonly positions: Float32Array;
  /** Without normals, triangles are shaded flat, and points and lines are unlit. */
  readonly normals?: Float32Array;
  /** Four numbers for each vertex. Without tangents, normal maps use the UVs' derivatives. */
  readonly tangents?: Float32Array;
  /** (0, 0) is an image's top left. */
  readonly uvs?: Float32Array;
  readonly secondUvs?: Float32Array;
  /** Linear RGBA. */
  readonly colors?: Float32Array;
  /** Four joints, and four weights that sum to 1, for each vertex. */
  readonly joints?: Uint16Array;
  readonly weights?: Float32Array;
  readonly morphTargets?: readonly MorphTarget[];
  readonly indices?: Uint16Array | Uint32Array;
  /** The box around `positions`: least x, y, z, then greatest. */
  readonly bounds: Float32Array;
}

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
