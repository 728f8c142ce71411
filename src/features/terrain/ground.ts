import { mat3 } from 'gl-matrix';
import { type Heightmap, sampleAt } from '../../core.ts';
import { AFFINE, lengthAt, transformBox } from '../../math/index.ts';
import type { PlacedSurface, SizedHeightmap } from './components.ts';

/** As a share of the size: rounding must not put the edge itself outside. */
const EDGE = 0.5 + 1e-6;
const HALVINGS = 40;

const plumb = new Float64Array(3);

/** A heightmap at its place in the scene. Its own space is in metres, centred on its entity. */
export class PlacedGround implements PlacedSurface {
  readonly heightmap: Heightmap;
  /** With the entity's scale, which `toWorld` then lacks. */
  readonly size = [0, 0, 0];
  readonly toWorld = new Float32Array(AFFINE);
  /** In the scene's space. */
  readonly bounds = new Float32Array(6);
  readonly min: readonly [number, number];
  readonly max: readonly [number, number];
  /** False if it has no area, or no place. */
  readonly isUsable: boolean;
  readonly local = new Float64Array(3);
  readonly #inverse = new Array<number>(9).fill(0);
  readonly #isLevel: boolean;

  constructor({ heightmap, size }: SizedHeightmap, matrices: Readonly<Float32Array>, at: number) {
    const { toWorld, bounds } = this;
    this.heightmap = heightmap;
    toWorld.set(matrices.subarray(at, at + AFFINE));
    for (let axis = 0; axis < 3; axis++) {
      const scale = lengthAt(toWorld, axis * 3);
      this.size[axis] = size[axis] * scale;
      for (let i = 0; i < 3; i++) {
        toWorld[axis * 3 + i] = scale > 0 ? toWorld[axis * 3 + i] / scale : Number(i === axis);
      }
    }
    const [x, y, z] = this.size;
    bounds.set([-x / 2, heightmap.least * y, -z / 2, x / 2, heightmap.greatest * y, z / 2]);
    transformBox(bounds, 0, bounds.slice(), toWorld, 0);
    this.min = [bounds[0], bounds[2]];
    this.max = [bounds[3], bounds[5]];
    const canInvert = mat3.invert(this.#inverse, toWorld) !== null;
    this.isUsable = canInvert && x > 0 && z > 0 && bounds.every(Number.isFinite);
    this.#isLevel = Math.abs(this.#inverse[3]) + Math.abs(this.#inverse[5]) < 1e-7;
  }

  toLocal(point: Float64Array): Float64Array {
    const { toWorld, local } = this;
    const inverse = this.#inverse;
    for (let i = 0; i < 3; i++) {
      local[i] =
        inverse[i] * (point[0] - toWorld[9]) +
        inverse[i + 3] * (point[1] - toWorld[10]) +
        inverse[i + 6] * (point[2] - toWorld[11]);
    }
    return local;
  }

  clearance(point: Float64Array): number {
    const { size, heightmap } = this;
    const local = this.toLocal(point);
    const sample = sampleAt(heightmap, local[0] / size[0] + 0.5, local[2] / size[2] + 0.5);
    return local[1] - sample * size[1];
  }

  heightAt(x: number, z: number): number {
    const { local, size, toWorld } = this;
    plumb[0] = x;
    plumb[1] = toWorld[10];
    plumb[2] = z;
    const y = this.#isLevel ? toWorld[10] - this.clearance(plumb) * toWorld[4] : this.#search();
    const isInside = Math.abs(local[0]) <= size[0] * EDGE && Math.abs(local[2]) <= size[2] * EDGE;
    return isInside ? y : NaN;
  }

  /** A plumb line crosses the cells of a tilted terrain. */
  #search(): number {
    let low = this.bounds[1];
    let high = this.bounds[4];
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (plumb[1] = (low + high) / 2);
      if (this.clearance(plumb) * this.toWorld[4] > 0) high = middle;
      else low = middle;
    }
    return (low + high) / 2;
  }
}
