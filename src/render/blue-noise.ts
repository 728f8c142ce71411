/** The side of the tile, which repeats without a seam. */
export const BLUE_NOISE_SIZE = 64;

const REACH = 7;
let tile: Uint8Array | undefined;

/**
 * Thresholds from 0 to 255, row by row. The cells below any level are spread evenly and show no
 * pattern, because each in turn is put in the widest gap that those before it left.
 */
export function blueNoise(): Uint8Array {
  if (tile) return tile;
  const size = BLUE_NOISE_SIZE;
  const count = size * size;
  let seed = 1;
  // A little disorder, or the gaps would fall on a lattice.
  const crowding = Float32Array.from(
    { length: count },
    () => ((seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff) * 0.02,
  );
  tile = new Uint8Array(count);
  for (let rank = 0; rank < count; rank++) {
    let gap = 0;
    for (let i = 1; i < count; i++) if (crowding[i] < crowding[gap]) gap = i;
    tile[gap] = (rank * 256) / count;
    crowding[gap] = Infinity;
    for (let y = -REACH; y <= REACH; y++) {
      const row = (Math.floor(gap / size) + y) & (size - 1);
      for (let x = -REACH; x <= REACH; x++) {
        crowding[row * size + ((gap + x) & (size - 1))] += Math.exp(-(x * x + y * y) / 4.5);
      }
    }
  }
  return tile;
}
