import type { Page } from './page.ts';
import type { Tag } from './tag.ts';

export interface Ranked {
  readonly tag: Tag;
  /** Lower comes first in the document. It is `Infinity` until the order has been updated. */
  rank: number;
}

/** Leaves room for a long run of spawns between two neighbours. */
const GAP = 2 ** 20;

export const byRank = (a: Ranked, b: Ranked): number => a.rank - b.rank || 0;

/** The index of the first item that fails the test, where all those that pass it come first. */
export function partitionPoint<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Numbers tags in the order of the document, so that sorting some need not ask the page. */
export class DocumentOrder {
  readonly #page: Page;
  #sorted: Ranked[] = [];
  readonly #added = new Set<Ranked>();
  readonly #removed = new Set<Ranked>();

  constructor(page: Page) {
    this.#page = page;
  }

  /** Also for one whose tag may have moved. */
  add(item: Ranked): void {
    this.remove(item);
    this.#added.add(item);
  }

  remove(item: Ranked): void {
    this.#added.delete(item);
    if (item.rank !== Infinity) this.#removed.add(item);
  }

  /** Call once it has been told of every tag that has moved. */
  update(): void {
    const changes = this.#added.size + this.#removed.size;
    if (changes === 0) return;
    if (changes * 16 > this.#sorted.length) {
      this.#sortAll();
    } else {
      for (const item of this.#removed) this.#takeOut(item);
      for (const item of this.#added) this.#insert(item);
    }
    this.#added.clear();
    this.#removed.clear();
  }

  #sortAll(): void {
    const kept = this.#sorted.filter((item) => !this.#removed.has(item));
    for (const item of this.#removed) item.rank = Infinity;
    this.#sorted = [...kept, ...this.#added];
    this.#sorted.sort((a, b) => (this.#page.precedes(a.tag, b.tag) ? -1 : 1));
    this.#renumber();
  }

  #takeOut(item: Ranked): void {
    const index = partitionPoint(this.#sorted, ({ rank }) => rank < item.rank);
    this.#sorted.splice(index, 1);
    item.rank = Infinity;
  }

  #insert(item: Ranked): void {
    const sorted = this.#sorted;
    const index = partitionPoint(sorted, ({ tag }) => this.#page.precedes(tag, item.tag));
    const below = sorted[index - 1]?.rank ?? 0;
    const above = sorted[index]?.rank ?? Infinity;
    item.rank = below + Math.min(1, (above - below) / 2);
    sorted.splice(index, 0, item);
    if (item.rank === below || item.rank === above) this.#renumber();
  }

  #renumber(): void {
    this.#sorted.forEach((item, index) => (item.rank = (index + 1) * GAP));
  }
}
