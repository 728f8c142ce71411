import { type Clip, TICKS_PER_SECOND } from '../../core.ts';
import { interpolate, type Span } from './interpolation.ts';
import { followLines } from './lines.ts';
import type { Rig } from './rig.ts';
import { type ClipTracks, tracksOf } from './tracks.ts';

/** Key times are 32-bit, and sums of ticks are inexact. */
const SLACK = 1e-6;

const span: Span = { from: 0, to: 0, amount: 0.5, seconds: 0.5 };

/** One clip's clock, and how far the clip has faded in over those that played before it. */
export class ClipState {
  /** Undefined for the rest pose. */
  readonly clip: Clip | undefined;
  readonly duration: number;
  time = 0;
  speed = 1;
  loop = true;
  /** It does not loop, and has run into one of its ends. */
  ended = false;
  weight = 1;
  /** The weight at the moment last sampled. */
  amount = 1;
  readonly #tracks: ClipTracks;
  /** For each timeline, the key that was current last time. */
  readonly #cursors: Uint32Array;
  readonly #fadePerTick: number;
  /** What the last tick added to the time and to the weight. */
  #advanced = 0;
  #faded = 0;

  constructor(rig: Rig, clip: Clip | undefined, fade: number) {
    this.clip = clip;
    this.duration = clip?.duration ?? 0;
    this.#tracks = tracksOf(rig, clip);
    this.#cursors = new Uint32Array(this.#tracks.timelines.length);
    this.#fadePerTick = Math.min(1, 1 / (fade * TICKS_PER_SECOND));
    if (fade > 0) this.weight = 0;
  }

  /** Whether the last tick changed it. */
  get moving(): boolean {
    return this.#advanced !== 0 || this.#faded !== 0;
  }

  seek(time: number): void {
    const { duration } = this;
    const wraps = this.loop && duration > 0 && time > duration;
    this.time = wraps ? time % duration : Math.min(Math.max(time, 0), duration) || 0;
    this.#advanced = 0;
    this.ended = false;
  }

  hold(): void {
    this.#advanced = this.#faded = 0;
  }

  tick(): void {
    const { duration, time, speed, weight } = this;
    const faded = weight + this.#fadePerTick;
    this.weight = faded > 1 - SLACK ? 1 : faded;
    this.#faded = this.weight - weight;
    const step = speed / TICKS_PER_SECOND;
    const next = time + step;
    if (this.loop && duration > 0) {
      this.time = Math.max(0, next - Math.floor((next + SLACK) / duration) * duration);
      // A clip that is one held pose has nothing to draw again.
      this.#advanced = this.#tracks.timelines.length > 0 ? step : 0;
      this.ended = false;
    } else if (speed === 0) {
      this.#advanced = 0;
    } else {
      const end = speed > 0 ? duration : 0;
      const arrives = speed > 0 ? next > end - SLACK : next < SLACK;
      this.time = arrives ? end : next;
      this.#advanced = this.time - time;
      this.ended = arrives && !this.loop;
    }
  }

  /** Writes the values of its pose at `blend` of the way through the last tick. */
  sample(out: Float64Array, { blend }: { readonly blend: number }): void {
    const { base, timelines } = this.#tracks;
    const { duration } = this;
    this.amount = this.weight - this.#faded * (1 - blend);
    let time = this.time - this.#advanced * (1 - blend);
    if (this.loop && (time < 0 || time > duration)) time -= Math.floor(time / duration) * duration;
    out.set(base);
    for (let i = 0; i < timelines.length; i++) {
      const { times, lines, tracks } = timelines[i];
      const last = times.length - 1;
      let key = this.#cursors[i];
      if (key > 0 && times[1] > time + SLACK) key = 0;
      while (key > 0 && times[key] > time + SLACK) key--;
      while (key < last && times[key + 1] <= time + SLACK) key++;
      span.from = this.#cursors[i] = key;
      span.to = Math.min(key + 1, last);
      span.seconds = times[span.to] - times[key];
      span.amount = span.seconds > 0 ? Math.max(0, time - times[key]) / span.seconds : 0;
      followLines(out, lines, span);
      interpolate(out, tracks, span);
    }
  }
}
