import { TICKS_PER_SECOND } from './time.ts';

/** A slow frame runs at most this many ticks. Catching up on more would make the next one slower. */
export const MAX_TICKS_PER_FRAME = 6;

/** Turns the uneven time between frames into whole ticks. */
export class Clock {
  /** The part of a tick that is left over, from 0 to 1. */
  remainder = 0;

  /** How many ticks are due after `seconds` more have passed. */
  advance(seconds: number): number {
    const due = this.remainder + Math.max(0, seconds) * TICKS_PER_SECOND;
    const ticks = Math.floor(due);
    this.remainder = due - ticks;
    return Math.min(ticks, MAX_TICKS_PER_FRAME);
  }
}
