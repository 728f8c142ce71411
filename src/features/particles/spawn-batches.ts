import { MAX_PARTICLES } from './components.ts';

// particles.wgsl assumes these three numbers.
/** How many particles one record stands for at the most. */
export const BATCH_SIZE = 32;
export const BATCH_FLOATS = 20;
/** Times reach the GPU modulo this many seconds, so that they stay precise in a long game. */
const TIME_PERIOD = 2048;

// The `SpawnBatch` struct, in floats.
const BIRTHPLACE_AT = 0;
const BIRTH_TIME_AT = 3;
const STEP_AT = 4;
const INTERVAL_AT = 7;
const X_AXIS_AT = 8;
const SIZE_AT = 11;
const Y_AXIS_AT = 12;
const SERIAL_AT = 15;
const Z_AXIS_AT = 16;

const SERIAL_PERIOD = 2 ** 24;
/** Room to spare, since a frame's last batch is seldom full. */
const MAX_BATCHES = (MAX_PARTICLES / BATCH_SIZE) * 2;

export const wrapTime = (seconds: number): number =>
  seconds - Math.floor(seconds / TIME_PERIOD) * TIME_PERIOD;

/**
 * Particles that are born at even steps in time, from an emitter on the move. An emitter reuses one,
 * since fractions passed as arguments are garbage in the `steady` benchmark.
 */
export interface Births {
  count: number;
  /** When the first is born, and the seconds between two. */
  time: number;
  interval: number;
  /** How long before `now` the emitter was at `from`; since then it has gone straight to `place`. */
  now: number;
  span: number;
  readonly from: Float32Array;
  /** Twelve numbers. */
  readonly place: Float32Array;
}

/**
 * When and where an emitter's live particles were born, oldest first. The shader works out all the
 * rest, so a particle costs nothing here after its birth.
 */
export class SpawnBatches {
  data = new Float32Array(16 * BATCH_FLOATS);
  /** The live records are those from `start` up to `end`. */
  start = 0;
  end = 0;
  /** Changes when the records move within `data`. */
  layout = 0;
  #lastBirths = new Float64Array(16);
  #serial = 0;

  /** Returns false if older particles had to make way. */
  add({ count, time, interval, now, span, from, place }: Births): boolean {
    for (let done = 0; done < count; done += BATCH_SIZE) {
      if (this.end === this.#lastBirths.length) this.#makeRoom();
      const { data } = this;
      const at = this.end * BATCH_FLOATS;
      const size = Math.min(BATCH_SIZE, count - done);
      const birth = time + done * interval;
      for (let axis = 0; axis < 3; axis++) {
        const velocity = span > 0 ? (place[9 + axis] - from[axis]) / span : 0;
        data[at + BIRTHPLACE_AT + axis] = place[9 + axis] - velocity * (now - birth);
        data[at + STEP_AT + axis] = velocity * interval;
        data[at + X_AXIS_AT + axis] = place[axis];
        data[at + Y_AXIS_AT + axis] = place[3 + axis];
        data[at + Z_AXIS_AT + axis] = place[6 + axis];
      }
      data[at + BIRTH_TIME_AT] = wrapTime(birth);
      data[at + INTERVAL_AT] = interval;
      data[at + SIZE_AT] = size;
      data[at + SERIAL_AT] = this.#serial;
      this.#serial = (this.#serial + size) % SERIAL_PERIOD;
      this.#lastBirths[this.end++] = birth + (size - 1) * interval;
    }
    if (this.end - this.start <= MAX_BATCHES) return true;
    this.start = this.end - MAX_BATCHES;
    return false;
  }

  /** Forgets the particles that were born before `time`. */
  expire(time: number): void {
    while (this.start < this.end && this.#lastBirths[this.start] < time) this.start++;
  }

  #makeRoom(): void {
    const { data, start, end } = this;
    const lastBirths = this.#lastBirths;
    data.copyWithin(0, start * BATCH_FLOATS);
    lastBirths.copyWithin(0, start);
    if (start * 2 < end) {
      (this.data = new Float32Array(data.length * 2)).set(data);
      (this.#lastBirths = new Float64Array(end * 2)).set(lastBirths);
    }
    this.start = 0;
    this.end = end - start;
    this.layout++;
  }
}
