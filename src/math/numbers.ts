/** The radians in a degree. */
export const RADIANS = Math.PI / 180;

/** The number from `min` to `max` that is nearest to `value`. */
export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** For every frame's use: until its last tier, V8 allocates a fraction to give `Number.isFinite`. */
export const isFiniteNumber = (value: number): boolean => Math.abs(value) < Infinity;

/** Scratch space, of the same kind to V8 as `[0.5, 0.5]`, so that code which sees both stays fast. */
export function doubles(length: number): number[] {
  const numbers: number[] = [];
  while (numbers.length < length) numbers.push(0.5);
  return numbers;
}
