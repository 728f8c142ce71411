/** A download whose size comes to be known. */
export interface Transfer {
  readonly bytes: { readonly received: number; readonly expected: number };
  readonly progressListeners: Set<() => void>;
}

/** The `detail` of `game-progress`. */
export interface Progress {
  /** Counts of files and other pieces of work. `total` grows as more come to light. */
  readonly loaded: number;
  /** How many pieces of work are known so far. */
  readonly total: number;
  /** From 0 to 1, by bytes where they are known. It never goes back. */
  readonly progress: number;
}

/** The weight of work whose size is unknown, and the least that any has. */
const USUAL_BYTES = 20_000;

/** The work that a game is waiting for. */
export class Loading {
  readonly #pending = new Map<Promise<unknown>, Transfer | undefined>();
  readonly #onProgress: (progress: Progress) => void;
  readonly #wake: (() => void)[] = [];
  #loaded = 0;
  #loadedBytes = 0;
  #progress = 0;

  /** Progress starts again from zero after each time that nothing is pending. */
  constructor(onProgress: (progress: Progress) => void) {
    this.#onProgress = onProgress;
  }

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  /** `work` reports its own failures: it never rejects. */
  track(work: Promise<unknown>, transfer?: Transfer): void {
    if (this.#pending.has(work)) return;
    if (!this.busy) this.#loaded = this.#loadedBytes = this.#progress = 0;
    this.#pending.set(work, transfer);
    transfer?.progressListeners.add(this.#report);
    void work.finally(() => {
      transfer?.progressListeners.delete(this.#report);
      this.#pending.delete(work);
      this.#loaded++;
      this.#loadedBytes += Math.max(USUAL_BYTES, transfer?.bytes.expected ?? 0);
      this.#report();
      for (const wake of this.#wake.splice(0)) wake();
    });
  }

  /** Resolves when any one piece of work ends, which may reveal more. Only while `busy`. */
  next(): Promise<void> {
    return new Promise((resolve) => this.#wake.push(resolve));
  }

  readonly #report = (): void => {
    let done = this.#loadedBytes;
    let all = done;
    for (const transfer of this.#pending.values()) {
      const { received = 0, expected = 0 } = transfer?.bytes ?? {};
      // A file that has arrived has yet to be decoded.
      done += received * 0.9;
      all += Math.max(USUAL_BYTES, expected);
    }
    this.#progress = Math.max(this.#progress, done / all);
    const total = this.#loaded + this.#pending.size;
    this.#onProgress({ loaded: this.#loaded, total, progress: this.#progress });
  };
}
