/** A grid of heights, at least 2×2. An image's top row is at the least z. */
export interface Heightmap {
  /** Along x. */
  readonly columns: number;
  /** Along z. */
  readonly rows: number;
  /** Column after column, which is how Rapier takes them. */
  readonly samples: Float32Array;
  /** The lowest sample. */
  readonly least: number;
  /** The highest sample. */
  readonly greatest: number;
  /** How many samples could not be used. */
  readonly repaired: number;
}

/** Room for mountains in decimetres. The marks for "no data" in float files are far beyond it. */
const LARGEST_SAMPLE = 1e5;

const isSound = (sample: number): boolean => Math.abs(sample) <= LARGEST_SAMPLE;

/** Bridges each run of bad samples with a straight line. A line with no sound sample stays bad. */
function bridge(samples: Float32Array, start: number, count: number, stride: number): void {
  let last = -1;
  for (let i = 0; i <= count; i++) {
    if (i < count && !isSound(samples[start + i * stride])) continue;
    if (i > last + 1 && (last >= 0 || i < count)) {
      const from = samples[start + (last >= 0 ? last : i) * stride];
      const to = i < count ? samples[start + i * stride] : from;
      for (let gap = last + 1; gap < i; gap++) {
        samples[start + gap * stride] = from + ((to - from) * (gap - last)) / (i - last);
      }
    }
    last = i;
  }
}

/** Reads an image through `pixel(x, y)`, with y from the top, and repairs it. */
export function heightmapOf(
  width: number,
  height: number,
  pixel: (x: number, y: number) => number,
): Heightmap {
  const columns = Math.max(2, width);
  const rows = Math.max(2, height);
  const samples = new Float32Array(columns * rows);
  let repaired = 0;
  for (let x = 0; x < columns; x++) {
    for (let y = 0; y < rows; y++) {
      const sample = pixel(Math.min(x, width - 1), Math.min(y, height - 1));
      if (!isSound(sample)) repaired++;
      samples[x * rows + y] = sample;
    }
  }
  if (repaired === samples.length) samples.fill(0);
  else if (repaired > 0) {
    for (let x = 0; x < columns; x++) bridge(samples, x * rows, rows, 1);
    for (let y = 0; y < rows; y++) bridge(samples, y, columns, rows);
  }
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < samples.length; i++) {
    if (samples[i] < least) least = samples[i];
    if (samples[i] > greatest) greatest = samples[i];
  }
  return { columns, rows, samples, least, greatest, repaired };
}

/** The smallest heightmap, with every height 0. */
export const FLAT = heightmapOf(2, 2, () => 0);

/** At `u` and `v` from 0 to 1. Each cell is two triangles, as in src/features/terrain/lib/heights.wgsl. */
export function sampleAt({ columns, rows, samples }: Heightmap, u: number, v: number): number {
  const x = Math.min(1, Math.max(0, u)) * (columns - 1);
  const z = Math.min(1, Math.max(0, v)) * (rows - 1);
  const column = Math.min(Math.floor(x), columns - 2);
  const row = Math.min(Math.floor(z), rows - 2);
  const across = x - column;
  const down = z - row;
  const at = column * rows + row;
  const right = samples[at + rows];
  const below = samples[at + 1];
  if (across + down <= 1) return samples[at] * (1 - across - down) + right * across + below * down;
  return samples[at + rows + 1] * (across + down - 1) + right * (1 - down) + below * (1 - across);
}
