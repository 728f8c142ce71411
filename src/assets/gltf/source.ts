import type { Json } from './json.ts';
import type { Budget } from './limits.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** A model's JSON with all of its binary data at hand. */
export interface Source {
  readonly json: Json;
  readonly budget: Budget;
  /** The bytes of a buffer view, decompressed. */
  view(index: unknown): Bytes;
}
