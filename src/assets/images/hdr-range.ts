/** The largest number that a half-float texture holds. */
const LARGEST = 65504;

/** Makes a sample safe for the GPU: NaN becomes 0, and anything beyond the range its end. */
export function inHdrRange(sample: number): number {
  return Math.min(LARGEST, Math.max(-LARGEST, sample || 0));
}
