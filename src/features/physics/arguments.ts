import { Rejection } from '../../schema/field.ts';
import { parseVector, type VectorOptions } from '../../schema/types/vector.ts';

export type VectorInput = readonly number[] | string | { x: number; y: number; z: number };

/** Reads a script's argument. `name` begins the sentence that refuses it. */
export function readVector(input: unknown, name: string, options?: VectorOptions): number[] {
  const vector = parseVector(input, 3, options);
  if (!(vector instanceof Rejection)) return vector;
  throw new TypeError(`${name} has to be three finite numbers, not "${String(input)}".`);
}
