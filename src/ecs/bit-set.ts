import { grown } from './grow.ts';

/** The position of the lowest set bit. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** A growing set of indices. */
export class BitSet {
  words: Int32Array = new Int32Array(16);
  count = 0;
  /** Differs after every change. It wraps, to remain a small integer. */
  version = 0;

  has(index: number): boolean {
    const word = index >>> 5;
    return word < this.words.length && (this.words[word] & (1 << index)) !== 0;
  }

  /** Adds an index that is absent. */
  add(index: number): void {
    const word = index >>> 5;
    if (word >= this.words.length) this.words = grown(this.words, word + 1);
    this.words[word] |= 1 << index;
    this.count++;
    this.version = (this.version + 1) & 0x3fffffff;
  }

  /** Deletes an index that is present. */
  delete(index: number): void {
    this.words[index >>> 5] &= ~(1 << index);
    this.count--;
    this.version = (this.version + 1) & 0x3fffffff;
  }

  /** Visits the indices in ascending order. The visitor may delete the one it is given. */
  forEach(visit: (index: number) => void): void {
    for (let word = 0; word < this.words.length; word++) {
      for (let bits = this.words[word]; bits; bits &= bits - 1) visit(word * 32 + lowestBit(bits));
    }
  }
}
