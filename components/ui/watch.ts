/** Tells whether a run of values differs from the last run, and allocates nothing to do so. */
export class Watch {
  hasChanged = false;
  readonly #last: unknown[] = [];
  #at = 0;

  begin(): this {
    this.#at = 0;
    this.hasChanged = false;
    return this;
  }

  see(value: unknown): this {
    this.hasChanged ||= this.#last[this.#at] !== value;
    this.#last[this.#at++] = value;
    return this;
  }

  seeAll(values: Readonly<Record<string, unknown>>): this {
    for (const key in values) this.see(values[key]);
    return this;
  }
}
