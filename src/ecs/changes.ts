import type { BitSet } from './bit-set.ts';
import { grown } from './grow.ts';

/** A bit of `Changes.kinds`: the entity was given the component. */
export const Inserted = 1;
/** A bit of `Changes.kinds`: the value was replaced, or marked as modified. */
export const Modified = 2;
/** A bit of `Changes.kinds`: the entity lost the component, or was deleted. */
export const Removed = 4;

/** The first `count` items of each array are valid, until the reader's next `read`. */
export interface Changes {
  /** How many slots have changed. */
  readonly count: number;
  /** The entity index of each. */
  readonly indices: Uint32Array;
  /** Bit flags of all that happened to the slot. Ask `containsIndex` for its present state. */
  readonly kinds: Uint8Array;
}

/** Follows the changes of one storage, apart from any other reader. */
export interface ChangeReader {
  /** What happened since the last read. The first read has what existed before as `Inserted`. */
  read(): Changes;
  /** Stops collecting changes for this reader. */
  dispose(): void;
}

/** One reader's unread changes. They coalesce per slot, so an abandoned log stays bounded. */
export class ChangeLog implements ChangeReader {
  #kindsByIndex = new Uint8Array(0);
  #indices = new Uint32Array(0);
  #count = 0;
  readonly #result = { count: 0, indices: new Uint32Array(0), kinds: new Uint8Array(0) };
  readonly #logs: ChangeLog[];
  readonly #among: BitSet | undefined;

  /** Joins a storage's list of logs. With `among`, it leaves out what happens to other slots. */
  constructor(logs: ChangeLog[], among?: BitSet) {
    this.#among = among;
    this.#logs = logs;
    logs.push(this);
  }

  record(index: number, kind: number): void {
    if (this.#among?.has(index) === false) return;
    if (index >= this.#kindsByIndex.length) {
      this.#kindsByIndex = grown(this.#kindsByIndex, index + 1);
    }
    const earlier = this.#kindsByIndex[index];
    this.#kindsByIndex[index] = earlier | kind;
    if (earlier !== 0) return;
    if (this.#count === this.#indices.length) this.#indices = grown(this.#indices, this.#count + 1);
    this.#indices[this.#count++] = index;
  }

  /** `record` for the first `count` of `indices`, which are all below `end`. */
  recordAll(indices: Uint32Array, count: number, end: number, kind: number): void {
    const kindsByIndex = (this.#kindsByIndex = grown(this.#kindsByIndex, end));
    const listed = (this.#indices = grown(this.#indices, Math.min(end, this.#count + count)));
    const among = this.#among;
    let next = this.#count;
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      if (among?.has(index) === false) continue;
      const earlier = kindsByIndex[index];
      kindsByIndex[index] = earlier | kind;
      if (earlier === 0) listed[next++] = index;
    }
    this.#count = next;
  }

  read(): Changes {
    const result = this.#result;
    const count = this.#count;
    const indices = this.#indices;
    const kinds = grown(result.kinds, count);
    const kindsByIndex = this.#kindsByIndex;
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      kinds[i] = kindsByIndex[index];
      kindsByIndex[index] = 0;
    }
    // The two lists trade places, so recording goes on without touching the result.
    this.#indices = result.indices;
    this.#count = 0;
    result.count = count;
    result.indices = indices;
    result.kinds = kinds;
    return result;
  }

  dispose(): void {
    const position = this.#logs.indexOf(this);
    if (position >= 0) this.#logs.splice(position, 1);
  }
}
