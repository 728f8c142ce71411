import { grown } from './grow.ts';

declare const brand: unique symbol;

/** A slot and its generation in one positive number. 0 is free to mean "none". */
export type Handle = number & { readonly [brand]: 'handle' };
/** The handle of an entity. It never comes to mean a later entity in the same slot. */
export type Entity = number & { readonly [brand]: 'entity' };

// 23 bits of index leave 30 for the generation in a safe integer.
const slotLimit = 0x800000;
const generationLimit = 0x3fffffff;

/** The slot of an entity or an arena's handle: small, dense, and reused after removal. */
export function entityIndex(handle: Entity | Handle): number {
  return handle & 0x7fffff;
}

/** A handle as messages show it. */
export function describeHandle(handle: Entity | Handle): string {
  return `${handle} (index ${entityIndex(handle)}, generation ${Math.floor(handle / slotLimit)})`;
}

/** Hands out generational handles, reusing slots through a free list. */
export class Handles<H extends Entity | Handle> {
  count = 0;
  /** How many slots have ever been in use. */
  length = 0;
  /** Each slot's handle, negated once it is released. */
  #slots = new Float64Array(0);
  #free = new Int32Array(0);
  #freeCount = 0;
  readonly #generations: number;

  constructor(generations = generationLimit) {
    this.#generations = generations;
  }

  /** How many more handles fit without growing. */
  get spare(): number {
    return this.#freeCount + this.#slots.length - this.length;
  }

  reserve(additional: number): void {
    const length = this.length + additional - this.#freeCount;
    if (length > slotLimit) throw new RangeError(`No more than ${slotLimit} handles can be live.`);
    this.#slots = grown(this.#slots, length);
  }

  allocate(): H {
    if (this.#freeCount === 0 && this.length === this.#slots.length) this.reserve(1);
    this.count++;
    if (this.#freeCount > 0) {
      const index = this.#free[--this.#freeCount];
      return (this.#slots[index] = slotLimit - this.#slots[index]) as H;
    }
    const index = this.length++;
    return (this.#slots[index] = slotLimit + index) as H;
  }

  /** Releases a live handle. A slot out of generations retires, so no handle ever comes back. */
  release(handle: H): void {
    const index = entityIndex(handle);
    this.#slots[index] = -(handle as number);
    this.count--;
    if (handle >= this.#generations * slotLimit) return;
    if (this.#freeCount === this.#free.length) this.#free = grown(this.#free, this.#freeCount + 1);
    this.#free[this.#freeCount++] = index;
  }

  contains(handle: H): boolean {
    const index = entityIndex(handle);
    return handle > 0 && index < this.length && this.#slots[index] === handle;
  }

  /** The live handle in a slot, or 0. */
  at(index: number): H {
    return (index < this.length && this.#slots[index] > 0 ? this.#slots[index] : 0) as H;
  }
}
