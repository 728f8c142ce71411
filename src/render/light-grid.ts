import { vec3 } from 'gl-matrix';
import type { View } from './view.ts';

export const maxLocalLights = 256;

const slicesPerAxis = 32;
const wordsPerSlice = maxLocalLights / 32;
const centre = new Float32Array(3);
/** The first and last slice on each axis. */
const span = new Float64Array(6);

export interface Sphere {
  position: Float32Array;
  radius: number;
}

/** Which lights reach each slice of the view, along x, y and depth: a bit for each light. */
export class LightGrid {
  readonly slices = new Uint32Array(3 * slicesPerAxis * wordsPerSlice);
  /** The depth slice of a point is log2(1 + depth) times this. */
  depthScale = 1;

  /** Empties the grid, and spreads its depth slices as far as `depth`. */
  clear(depth: number): void {
    this.slices.fill(0);
    this.depthScale = Math.fround(slicesPerAxis / Math.log2(2 + depth));
  }

  /** Enters a light that reaches a sphere. Returns false, and enters nothing, if it is out of view. */
  add(index: number, { position, radius }: Sphere, camera: View): boolean {
    vec3.transformMat4(centre, position, camera.toView);
    const nearest = Math.max(-centre[2] - radius, camera.near);
    const farthest = -centre[2] + radius;
    if (farthest < camera.near || nearest > camera.far) return false;
    for (let axis = 0; axis < 2; axis++) {
      const half = axis ? camera.halfHeight : camera.halfWidth;
      let low = (centre[axis] - radius) / half;
      let high = (centre[axis] + radius) / half;
      if (!camera.orthographic) {
        low /= low < 0 ? nearest : farthest;
        high /= high > 0 ? nearest : farthest;
      }
      if (low > 1 || high < -1) return false;
      span[axis * 2] = ((low + 1) * slicesPerAxis) / 2;
      span[axis * 2 + 1] = ((high + 1) * slicesPerAxis) / 2;
    }
    span[4] = Math.log2(1 + Math.max(nearest, 0)) * this.depthScale;
    span[5] = Math.log2(1 + Math.max(farthest, 0)) * this.depthScale;

    for (let axis = 0; axis < 3; axis++) {
      const first = Math.max(0, Math.min(slicesPerAxis - 1, Math.floor(span[axis * 2])));
      const last = Math.max(0, Math.min(slicesPerAxis - 1, span[axis * 2 + 1]));
      for (let slice = first; slice <= last; slice++) {
        this.slices[(axis * slicesPerAxis + slice) * wordsPerSlice + (index >> 5)] |= 1 << index;
      }
    }
    return true;
  }
}
