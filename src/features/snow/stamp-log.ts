import { withRoom } from '../../math/index.ts';

/** The `Stamp` of lib/stamps.wgsl. */
export const STAMP_FLOATS = 16;
// Its vectors after `reach`, whose meaning is up to each kind of stamp.
export const A_AT = 4;
export const B_AT = 8;
export const C_AT = 12;

/** Marks fade in steps that a texture of 8 bits can follow. */
export const FADE_STEPS = 255;

/** The latest marks on a texture, from which any device can catch up, or make the texture anew. */
export class StampLog {
  /** How many stamps there have been. The last `capacity` of them are kept. */
  count = 0;
  /** How many steps of fading there have been. */
  faded = 0;
  readonly capacity: number;
  /** Each ends with `faded` as it was when the stamp was made. */
  #stamps = new Float32Array(0);
  #exactFade = 0;
  #fadedAtLast = -Infinity;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  add(stamp: Float32Array): void {
    const at = (this.count++ % this.capacity) * STAMP_FLOATS;
    this.#stamps = withRoom(this.#stamps, at + STAMP_FLOATS);
    this.#stamps.set(stamp, at);
    this.#stamps[at + STAMP_FLOATS - 1] = this.#fadedAtLast = this.faded;
  }

  /** Lets `seconds` pass, where the strongest mark lasts for `lifetime`, or for ever with 0. */
  age(seconds: number, lifetime: number): void {
    if (!(lifetime > 0) || this.faded - this.#fadedAtLast >= FADE_STEPS) return;
    this.#exactFade += Math.min(1, seconds / lifetime) * FADE_STEPS;
    this.faded = Math.floor(this.#exactFade);
  }

  /** Writes the stamp of that number with how far it has faded. False if nothing is left of it. */
  copy(number: number, to: Float32Array, at: number): boolean {
    const from = (number % this.capacity) * STAMP_FLOATS;
    const last = STAMP_FLOATS - 1;
    for (let i = 0; i < last; i++) to[at + i] = this.#stamps[from + i];
    to[at + last] = (this.faded - this.#stamps[from + last]) / FADE_STEPS;
    return to[at + last] < 1;
  }
}
