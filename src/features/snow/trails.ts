import type { PlacedSurface } from '../terrain/components.ts';
import { Footprint } from './footprint.ts';
import type { Outline } from './outlines.ts';
import type { SnowState } from './snow-state.ts';
import { A_AT, B_AT, C_AT, STAMP_FLOATS } from './stamp-log.ts';

/** In metres: how far something moves between two stamps, and beyond what it has been put there. */
const STRIDE = 0.08;
const LONGEST_STEP = 3;
/** In metres: how wide the wall of a trail is. */
const WALL = 0.34;

const stamp = new Float32Array(STAMP_FLOATS);
const now = new Footprint();
const sweep = new Footprint();

/** Turns the moves of what touches a terrain's snow into stamps. */
export class Trails {
  /** By entity index: the last stamp of each that is in the snow. */
  readonly #last = new Map<number, Footprint>();
  readonly #field: SnowState & { readonly ground: PlacedSurface };

  constructor(field: SnowState & { readonly ground: PlacedSurface }) {
    this.#field = field;
  }

  /** Ends an entity's trail. */
  lift(index: number): void {
    this.#last.delete(index);
  }

  press(index: number, outline: Outline, matrices: Readonly<Float32Array>, at: number): void {
    const { ground, settings } = this.#field;
    if (!now.measure(outline, matrices, at, ground, settings.depth)) return this.lift(index);
    const last = this.#last.get(index);
    if (last && now.distanceFrom(last) < STRIDE && now.depth < last.depth + 0.05) return;
    if (last) this.#join(last);
    this.#add(now);
    this.#last.set(index, Object.assign(last ?? new Footprint(), now));
  }

  /** Keeps the snow from refilling under what stands still. */
  pressAgain(): void {
    for (const footprint of this.#last.values()) this.#add(footprint);
  }

  /** Fills the gap that something fast leaves between two ticks. */
  #join(last: Footprint): void {
    const length = Math.sqrt((now.x - last.x) ** 2 + (now.z - last.z) ** 2);
    sweep.radius = Math.min(now.halfLength, now.halfWidth) + now.radius;
    if (length <= sweep.radius * 0.6 || length > LONGEST_STEP) return;
    sweep.x = (now.x + last.x) / 2;
    sweep.z = (now.z + last.z) / 2;
    sweep.axisX = (now.x - last.x) / length;
    sweep.axisZ = (now.z - last.z) / length;
    sweep.halfLength = length / 2;
    sweep.depth = Math.min(now.depth, last.depth);
    this.#add(sweep);
  }

  /** As lib/press.wgsl reads it. */
  #add({ x, z, axisX, axisZ, halfLength, halfWidth, radius, depth }: Footprint): void {
    const wall = Math.max(WALL, this.#field.texel * 3);
    const reachX = Math.abs(axisX) * halfLength + Math.abs(axisZ) * halfWidth + radius + wall;
    const reachZ = Math.abs(axisZ) * halfLength + Math.abs(axisX) * halfWidth + radius + wall;
    stamp[0] = x - reachX;
    stamp[1] = z - reachZ;
    stamp[2] = x + reachX;
    stamp[3] = z + reachZ;
    stamp[A_AT] = x;
    stamp[A_AT + 1] = z;
    stamp[A_AT + 2] = axisX;
    stamp[A_AT + 3] = axisZ;
    stamp[B_AT] = halfLength;
    stamp[B_AT + 1] = halfWidth;
    stamp[B_AT + 2] = radius;
    stamp[B_AT + 3] = depth;
    stamp[C_AT] = wall;
    this.#field.trails.add(stamp);
  }
}
