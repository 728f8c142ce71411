/** The radians in a degree. */
export const RADIANS = Math.PI / 180;

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** Scratch space. It starts with fractions, so that V8 stores doubles in it from the first write. */
export const doubles = (length: number): number[] => new Array<number>(length).fill(0.5);
