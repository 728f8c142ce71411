import { withRoom } from '../math/arrays.ts';

/**
 * Which ids have changed, in numbered rounds. A reader that saw the round before the latest needs
 * only `ids`. One that is further behind, or new, must read everything.
 */
export class ChangeLog {
  round = 0;
  /** The first `count` of these changed in the latest closed round, each listed once. */
  ids = new Uint32Array(64);
  count = 0;
  /** The same for the round that is still open. */
  openIds = new Uint32Array(64);
  openCount = 0;
  #marked = new Uint8Array(64);

  /** Makes room for ids below `end`. */
  reserve(end: number): void {
    this.ids = withRoom(this.ids, end);
    this.openIds = withRoom(this.openIds, end);
    this.#marked = withRoom(this.#marked, end);
  }

  mark(id: number): void {
    if (this.#marked[id]) return;
    this.#marked[id] = 1;
    this.openIds[this.openCount++] = id;
  }

  /** A round in which nothing changed stays open. */
  close(): void {
    const { openIds, openCount } = this;
    if (openCount === 0) return;
    const marked = this.#marked;
    // Filling is some thirty times as fast for each id.
    if (openCount * 32 > marked.length) marked.fill(0);
    else for (let i = 0; i < openCount; i++) marked[openIds[i]] = 0;
    this.openIds = this.ids;
    this.openCount = 0;
    this.ids = openIds;
    this.count = openCount;
    this.round++;
  }
}
