import { lowestBit, type BitSet } from './bit-set.ts';
import { grown } from './grow.ts';

/** Entity indices in ascending order. The first `count` are valid. */
export interface Matches {
  /** How many entities match. */
  readonly count: number;
  /** Their indices. The array may be longer than `count`. */
  readonly indices: Uint32Array;
}

/** Runs of neighbouring indices, each from `starts[i]` up to but not including `ends[i]`. */
export interface Ranges {
  /** How many runs there are. */
  readonly count: number;
  /** The first index of each run. */
  readonly starts: Int32Array;
  /** The index after the last of each run. */
  readonly ends: Int32Array;
}

/** The indices that are in some bit sets and not in others, worked out only after a change. */
export class Selection {
  readonly #required: readonly BitSet[];
  readonly #excluded: readonly BitSet[];
  readonly #all: readonly BitSet[];
  readonly #matches = { count: 0, indices: new Uint32Array(0) };
  readonly #ranges = { count: 0, starts: new Int32Array(0), ends: new Int32Array(0) };
  #matchesVersion = -1;
  #rangesVersion = -1;

  /** There must be at least one required set. */
  constructor(required: readonly BitSet[], excluded: readonly BitSet[]) {
    this.#required = required;
    this.#excluded = excluded;
    this.#all = [...required, ...excluded];
  }

  has(index: number): boolean {
    return (this.#word(index >>> 5) & (1 << index)) !== 0;
  }

  /** Differs after a change to any of the sets. */
  version(): number {
    let sum = 0;
    for (let i = 0; i < this.#all.length; i++) sum = (sum + this.#all[i].version) & 0x3fffffff;
    return sum;
  }

  /** With `keepOld`, a new result goes in a new array, since a loop is still on the last one. */
  matches(keepOld: boolean): Matches {
    const version = this.version();
    if (version !== this.#matchesVersion) {
      this.#matchesVersion = version;
      this.#findMatches(keepOld);
    }
    return this.#matches;
  }

  ranges(): Ranges {
    const version = this.version();
    if (version !== this.#rangesVersion) {
      this.#rangesVersion = version;
      this.#findRanges();
    }
    return this.#ranges;
  }

  #findMatches(keepOld: boolean): void {
    const rarest = this.#rarest();
    const indices = grown(keepOld ? new Uint32Array(0) : this.#matches.indices, rarest.count);
    const { words } = rarest;
    let count = 0;
    for (let word = 0; word < words.length; word++) {
      if (words[word] === 0) continue;
      let bits = this.#word(word);
      if (bits === -1) for (let bit = 0; bit < 32; bit++) indices[count++] = word * 32 + bit;
      else for (; bits; bits &= bits - 1) indices[count++] = word * 32 + lowestBit(bits);
    }
    this.#matches.count = count;
    this.#matches.indices = indices;
  }

  #findRanges(): void {
    const ranges = this.#ranges;
    const { words } = this.#rarest();
    let count = 0;
    let inside = 0;
    // One word past the end closes a run that reaches it.
    for (let word = 0; word <= words.length; word++) {
      const bits = word < words.length && words[word] !== 0 ? this.#word(word) : 0;
      for (let edges = bits ^ ((bits << 1) | inside); edges; edges &= edges - 1) {
        const index = word * 32 + lowestBit(edges);
        if (inside) ranges.ends[count++] = index;
        else {
          if (count === ranges.starts.length) {
            ranges.starts = grown(ranges.starts, count + 1);
            ranges.ends = grown(ranges.ends, count + 1);
          }
          ranges.starts[count] = index;
        }
        inside ^= 1;
      }
    }
    ranges.count = count;
  }

  #rarest(): BitSet {
    const required = this.#required;
    let rarest = required[0];
    for (let i = 1; i < required.length; i++) {
      if (required[i].count < rarest.count) rarest = required[i];
    }
    return rarest;
  }

  #word(word: number): number {
    let bits = -1;
    for (let i = 0; i < this.#required.length; i++) {
      const { words } = this.#required[i];
      bits &= word < words.length ? words[word] : 0;
    }
    for (let i = 0; i < this.#excluded.length; i++) {
      const { words } = this.#excluded[i];
      if (word < words.length) bits &= ~words[word];
    }
    return bits;
  }
}
