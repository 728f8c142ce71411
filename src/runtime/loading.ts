/** The work that a game is waiting for. */
export class Loading {
  readonly #pending = new Set<Promise<unknown>>();
  readonly #onProgress: (loaded: number, total: number) => void;
  #total = 0;

  /** The counts start again from zero after each time that nothing is pending. */
  constructor(onProgress: (loaded: number, total: number) => void) {
    this.#onProgress = onProgress;
  }

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  /** `work` reports its own failures: it never rejects. */
  track(work: Promise<unknown>): void {
    if (!this.busy) this.#total = 0;
    this.#total++;
    const tracked = work.finally(() => {
      this.#pending.delete(tracked);
      this.#onProgress(this.#total - this.#pending.size, this.#total);
    });
    this.#pending.add(tracked);
  }

  /** Resolves when any one piece of work ends, which may reveal more. Only while `busy`. */
  next(): Promise<unknown> {
    return Promise.race(this.#pending);
  }
}
