import type { PlacedSurface } from '../terrain/components.ts';
import type { Outline } from './outlines.ts';

const axes = new Float64Array(9);
const middle = new Float64Array(3);
const end = new Float64Array(3);

const extentAlong = (x: number, y: number, z: number): number =>
  Math.abs(axes[0] * x + axes[1] * y + axes[2] * z) +
  Math.abs(axes[3] * x + axes[4] * y + axes[5] * z) +
  Math.abs(axes[6] * x + axes[7] * y + axes[8] * z);

const lengthOf = (at: number): number =>
  Math.sqrt(axes[at] ** 2 + axes[at + 1] ** 2 + axes[at + 2] ** 2);

/** A rectangle with a radius around it, in a terrain's space. */
export class Footprint {
  x = 0;
  z = 0;
  /** The direction of its length. */
  axisX = 1;
  axisZ = 0;
  halfLength = 0;
  halfWidth = 0;
  radius = 0;
  /** The share of the snow's depth that it presses away. */
  depth = 0;

  /** Takes the shape of an outline under the matrix at `at`. False if it does not touch the snow. */
  measure(
    { form, centre, size }: Outline,
    m: Readonly<Float32Array>,
    at: number,
    ground: PlacedSurface,
    snowDepth: number,
  ): boolean {
    for (let i = 0; i < 3; i++) {
      const row = at + i;
      middle[i] = m[row] * centre[0] + m[row + 3] * centre[1] + m[row + 6] * centre[2] + m[row + 9];
    }
    const above = ground.clearance(middle);
    const level = ground.local[1];
    this.x = ground.local[0];
    this.z = ground.local[2];
    for (let i = 0; i < 9; i += 3) {
      const half = size[i / 3] / 2;
      for (let j = 0; j < 3; j++) end[j] = middle[j] + m[at + i + j] * half;
      const tip = ground.toLocal(end);
      axes[i] = tip[0] - this.x;
      axes[i + 1] = tip[1] - level;
      axes[i + 2] = tip[2] - this.z;
    }
    const halfHeight =
      form === 'ball'
        ? Math.sqrt(axes[1] ** 2 + axes[4] ** 2 + axes[7] ** 2)
        : extentAlong(0, 1, 0);
    const sunk = Math.min(snowDepth, snowDepth - (above - halfHeight));
    if (!(sunk > 0 && above + halfHeight >= -0.01)) return false;
    this.depth = sunk / snowDepth;
    if (form === 'ball') this.#cutBall(sunk);
    else this.#flattenBox(form === 'rounded');
    const reach = this.halfLength + this.halfWidth + this.radius;
    return (
      reach > 0 &&
      Math.abs(this.x) - reach < ground.size[0] / 2 &&
      Math.abs(this.z) - reach < ground.size[2] / 2
    );
  }

  /** About how far its edge is from the other's, in metres. */
  distanceFrom(other: Footprint): number {
    const turn = Math.abs(this.axisX * other.axisZ - this.axisZ * other.axisX);
    return (
      Math.sqrt((this.x - other.x) ** 2 + (this.z - other.z) ** 2) +
      turn * (this.halfLength + this.halfWidth) +
      Math.abs(this.halfLength - other.halfLength) +
      Math.abs(this.halfWidth - other.halfWidth) +
      Math.abs(this.radius - other.radius)
    );
  }

  #cutBall(sunk: number): void {
    const radius = Math.max(lengthOf(0), lengthOf(3), lengthOf(6));
    this.radius = Math.sqrt(radius ** 2 - Math.max(0, radius - sunk) ** 2);
    this.halfLength = this.halfWidth = 0;
  }

  #flattenBox(isRounded: boolean): void {
    let longest = 0;
    for (let i = 0; i < 9; i += 3) {
      const length = Math.sqrt(axes[i] ** 2 + axes[i + 2] ** 2);
      if (length <= longest) continue;
      longest = length;
      this.axisX = axes[i] / length;
      this.axisZ = axes[i + 2] / length;
    }
    const halfLength = extentAlong(this.axisX, 0, this.axisZ);
    const halfWidth = extentAlong(this.axisZ, 0, -this.axisX);
    this.radius = isRounded ? Math.min(halfLength, halfWidth) : 0;
    this.halfLength = halfLength - this.radius;
    this.halfWidth = halfWidth - this.radius;
  }
}
