import { optional } from '../schema/types/optional.ts';
import { number } from '../schema/types/scalar.ts';
import { defineGameExtension } from './define-extension.ts';

export const Resolution = defineGameExtension({
  name: 'resolution',
  fields: {
    scale: optional(
      number({
        min: 0.1,
        max: 1,
        help: 'The share of the width and height to draw. `auto` goes down to half while frames are slow.',
      }),
      'auto',
    ),
    maxPixelRatio: number({
      default: 2,
      min: 0.1,
      max: 8,
      help: 'The most pixels to draw for a CSS pixel. More cost far more than they add.',
    }),
  },
});

const SCALES = [1, 0.85, 0.7, 0.6, 0.5];
const LOWEST = SCALES.length - 1;
/** In seconds, as are the rest. A screen of 50 Hz still counts as fast. */
const FAST_FRAME = 1 / 48;
const SLOW_FRAME = 1 / 40;
const WINDOW = 0.5;
const FIRST_PATIENCE = 3;
const STILL = 0.3;

/** Chooses how much of the full resolution to draw, from how long frames take. */
export class ResolutionGovernor {
  #level = 0;
  #isSharp = true;
  #stillFor = 0;
  #drewLast = false;
  #frames = 0;
  #slowFrames = 0;
  #seconds = 0;
  #slowFrame = SLOW_FRAME;
  /** The time of a frame before the resolution first came down. */
  #fullFrame = 0;
  #fastFor = 0;
  #patience = FIRST_PATIENCE;
  #hasJustRisen = false;

  /** A picture that has come to rest is drawn once more, in full. */
  get scale(): number {
    return this.#isSharp ? 1 : SCALES[this.#level];
  }

  /** Takes each animation frame: the time since the last one, and whether it drew. */
  observe(seconds: number, drew: boolean): void {
    const isMoving = drew && this.#drewLast;
    this.#drewLast = drew;
    this.#stillFor = drew ? 0 : this.#stillFor + seconds;
    if (this.#stillFor > STILL) this.#isSharp = true;
    if (!isMoving) return;
    this.#isSharp = false;
    this.#frames++;
    this.#seconds += seconds;
    if (seconds > this.#slowFrame) this.#slowFrames++;
    if (this.#seconds < WINDOW || this.#frames < 4) return;
    const mean = this.#seconds / this.#frames;
    // By count, so that one long frame, as when a file is decoded, changes nothing.
    if (this.#slowFrames > this.#frames * 0.6) this.#lower(mean);
    else if (mean < FAST_FRAME) this.#raise();
    this.#frames = this.#slowFrames = this.#seconds = 0;
  }

  #lower(mean: number): void {
    if (this.#hasJustRisen) this.#patience *= 2;
    this.#hasJustRisen = false;
    this.#fastFor = 0;
    if (this.#level === 0) this.#fullFrame = mean;
    if (this.#level < LOWEST) {
      this.#level = mean > SLOW_FRAME * 3 ? LOWEST : this.#level + 1;
    } else if (Math.abs(mean / this.#fullFrame - 1) < 0.12) {
      // Pixels are not what is slow: scripts are, or a battery saver holds the screen at 30 Hz.
      this.#level = 0;
      this.#slowFrame = mean * 1.3;
    }
  }

  #raise(): void {
    this.#slowFrame = SLOW_FRAME;
    this.#fastFor += this.#seconds;
    if (this.#fastFor > FIRST_PATIENCE / 2) this.#hasJustRisen = false;
    if (this.#level === 0 || this.#fastFor < this.#patience) return;
    this.#level--;
    this.#fastFor = 0;
    this.#hasJustRisen = true;
  }
}
