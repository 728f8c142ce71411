import { Refusal } from './json.ts';

const MEGABYTE = 2 ** 20;

/** docs/models.md states these. */
const limits = {
  'entries in one list': 1_000_000,
  'levels of nested nodes': 1000,
  'placed primitives': 4_000_000,
  'elements in one accessor': 100_000_000,
  'joints in one skin': 65_536,
  'morph targets in one mesh': 4096,
};

export function checkLimit(what: keyof typeof limits, count: number): void {
  if (count > limits[what]) {
    throw new Refusal(`it has ${count} ${what}, and the limit is ${limits[what]}.`, 'too-large');
  }
}

/** The memory that a model may unpack to. Every large allocation is charged before it is made. */
export class Budget {
  #left: number;
  readonly #megabytes: number;

  constructor(fileBytes: number) {
    this.#megabytes = Math.min(2048, 128 + Math.floor((500 * fileBytes) / MEGABYTE));
    this.#left = this.#megabytes * MEGABYTE;
  }

  get left(): number {
    return this.#left;
  }

  spend(bytes: number): void {
    this.#left -= bytes;
    if (this.#left >= 0) return;
    const cause = `it unpacks to over ${this.#megabytes} MB, the limit for a file of its size.`;
    throw new Refusal(cause, 'too-large');
  }
}
