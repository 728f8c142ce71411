/** The radians in a degree. */
export const RADIANS = Math.PI / 180;

/** The number from `min` to `max` that is nearest to `value`. */
export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** For every frame's use: V8 allocates a fraction to give `Number.isFinite`, as the `steady` benchmark shows. */
export const isFiniteNumber = (value: number): boolean => Math.abs(value) < Infinity;

/**
 * Scratch space, of the same kind to V8 as `[0.5, 0.5]`. Code that sees two kinds of array allocates
 * the numbers that it reads, as the `steady` benchmark shows.
 */
export function doubles(length: number): number[] {
  const numbers: number[] = [];
  while (numbers.length < length) numbers.push(0.5);
  return numbers;
}
