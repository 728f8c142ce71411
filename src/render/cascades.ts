import { mat4, vec3 } from 'gl-matrix';
import { transformBox } from '../math/box.ts';
import type { View } from './view.ts';

const maxCascades = 3;
/** How much further each cascade reaches than the one before. */
const growth = 3.6;
/** Shadows end this many metres from the camera, unless the whole scene is further away. */
const shadowDistance = 100;
/** Shaders fade a map out beyond this share of its width. */
const usable = 0.9;

const origin = [0, 0, 0] as const;
const upward = [0, 1, 0] as const;
const sideways = [1, 0, 0] as const;
const affine = new Float32Array(12);
const box = new Float32Array(6);
const centre = new Float32Array(3);
// In objects, since a fraction passed between calls is garbage in the `steady` benchmark.
/** The depths between which the camera sees the scene. */
const seen = { nearest: 0, farthest: 0 };
/** What the next map is to cover: a sphere on the camera's axis. */
const sphere = { depth: 0, radius: 0 };

/** Rounds up to one of `steps` sizes per doubling, so that small changes leave a map as it is. */
export function roundUp(size: number, steps: number): number {
  return 2 ** (Math.ceil(Math.log2(Math.max(size, 1e-4)) * steps) / steps);
}

/** Writes to `box` where `extent` lies after a matrix. */
function project(extent: Float32Array, matrix: Float32Array): void {
  for (let i = 0; i < 12; i++) affine[i] = matrix[i + Math.floor(i / 3)];
  transformBox(box, 0, extent, affine, 0);
}

/** Turns the world so that `direction` is −Z, with `eye` at the origin. */
export function lookAlong(
  out: Float32Array,
  eye: ArrayLike<number>,
  direction: Float32Array,
): void {
  const steep = Math.abs(direction[1]) > 0.999 * vec3.length(direction);
  mat4.lookAt(out, origin, direction, steep ? sideways : upward);
  for (let axis = 0; axis < 3; axis++) {
    out[12 + axis] = -(out[axis] * eye[0] + out[axis + 4] * eye[1] + out[axis + 8] * eye[2]);
  }
}

/**
 * Places the shadow maps of a directional light. Their sizes do not depend on where the camera
 * turns, and they move by whole texels, so the edges of shadows stand still.
 */
export class Cascades {
  count = 0;
  /** From the world to metres across the light in x and y, and to the maps' depth in z. */
  readonly toSunSpace = new Float32Array(16);
  /** For each map: its centre, one over half its width, and 1 if it is the last. */
  readonly windows = new Float32Array(maxCascades * 4);
  readonly #viewProjection = new Float32Array(16);
  #mapSize = 1;

  fit(direction: Float32Array, camera: View, extent: Float32Array, mapSize: number): void {
    this.count = 0;
    this.windows.fill(0);
    if (extent[0] > extent[3]) return;
    project(extent, camera.toView);
    seen.nearest = Math.max(camera.near, -box[5]);
    seen.farthest = Math.min(camera.far, -box[2]);
    this.#aim(direction, extent);
    this.#mapSize = mapSize;
    if (camera.orthographic) this.#fitPrism(camera, extent);
    else this.#fitPyramid(camera, extent);
    this.windows[this.count * 4 - 1] = 1;
  }

  /** The result is overwritten by the next call. */
  viewProjection(cascade: number): Float32Array {
    const matrix = this.#viewProjection;
    matrix.set(this.toSunSpace);
    for (let axis = 0; axis < 2; axis++) {
      matrix[12 + axis] -= this.windows[cascade * 4 + axis];
      for (let i = axis; i < 16; i += 4) matrix[i] *= this.windows[cascade * 4 + 2];
    }
    return matrix;
  }

  /** Sets `toSunSpace`, and leaves the scene's extent across the light in `box`. */
  #aim(direction: Float32Array, extent: Float32Array): void {
    const matrix = this.toSunSpace;
    lookAlong(matrix, origin, direction);
    project(extent, matrix);
    const step = roundUp(Math.max(box[5] - box[2], box[3] - box[0]), 1) / 4;
    const top = (Math.ceil(box[5] / step) + 1) * step;
    const depth = top - (Math.floor(box[2] / step) - 1) * step;
    for (let i = 2; i < 12; i += 4) matrix[i] /= -depth;
    matrix[14] = top / depth;
  }

  /** An orthographic view is equally sharp at every depth, so it takes one map. */
  #fitPrism(camera: View, extent: Float32Array): void {
    const { nearest, farthest } = seen;
    const { position, right, up, back, halfWidth, halfHeight } = camera;
    // Looking down on wide ground, little of the view's depth lies between the scene's top and bottom.
    const rise = Math.abs(right[1]) * halfWidth + Math.abs(up[1]) * halfHeight;
    const down = back[1] > 0.01;
    const start = down ? Math.max(nearest, (position[1] - rise - extent[4]) / back[1]) : nearest;
    const end = down ? Math.min(farthest, (position[1] + rise - extent[1]) / back[1]) : farthest;
    const radius = Math.sqrt(halfWidth ** 2 + halfHeight ** 2 + Math.max(end - start, 0) ** 2 / 4);
    sphere.depth = (start + end) / 2;
    sphere.radius = roundUp(radius / usable, 4);
    this.#cover(camera);
  }

  #fitPyramid(camera: View, extent: Float32Array): void {
    const { nearest, farthest } = seen;
    let diameter2 = 0;
    for (let axis = 0; axis < 3; axis++) diameter2 += (extent[axis + 3] - extent[axis]) ** 2;
    const away = Math.max(nearest, camera.position[1] - extent[4]);
    const limit = Math.min(camera.far, Math.max(shadowDistance, roundUp(away * 4, 1)));
    const reach = Math.min(limit, roundUp(Math.max(Math.sqrt(diameter2), farthest), 2));
    const corner2 = camera.halfWidth ** 2 + camera.halfHeight ** 2;
    for (let i = maxCascades - 1; i >= 0; i--) {
      const end = reach / growth ** i;
      if (end < nearest && i > 0) continue;
      // The least sphere around the view from the camera to `end`.
      sphere.depth = Math.min(end, (end * (1 + corner2)) / 2);
      sphere.radius = Math.sqrt(corner2 * end * end + (end - sphere.depth) ** 2) / usable;
      if (this.#cover(camera)) return;
    }
  }

  /**
   * Adds a map for `sphere`. If the whole scene is not much larger, the map
   * takes that instead and need not follow the camera; then the result is true.
   */
  #cover({ position, back }: View): boolean {
    const { depth, radius } = sphere;
    const sceneRadius = roundUp(Math.max(box[3] - box[0], box[4] - box[1]) / 2 / usable, 4);
    const whole = sceneRadius < radius * 1.6;
    // A small scene gets coarser texels than it could have, which softens its shadows.
    const halfWidth = whole ? Math.max(sceneRadius, Math.min(sceneRadius * 2, radius)) : radius;
    for (let i = 0; i < 3; i++) centre[i] = position[i] - back[i] * depth;
    vec3.transformMat4(centre, centre, this.toSunSpace);
    const texel = (halfWidth * 2) / this.#mapSize;
    const at = this.count++ * 4;
    for (let axis = 0; axis < 2; axis++) {
      const middle = whole ? (box[axis] + box[axis + 3]) / 2 : centre[axis];
      this.windows[at + axis] = Math.round(middle / texel) * texel;
    }
    this.windows[at + 2] = 1 / halfWidth;
    return whole;
  }
}
