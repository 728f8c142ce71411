// Nested square levels of tiles around a focus, each with cells half as wide as the one around it.
// The coarsest level covers the whole terrain, and lengths are counted in its cells.
// lib/clipmap.wgsl depends on TILE_CELLS and REACH.
import { withRoom } from '../../math/index.ts';

export const TILE_CELLS = 8;
/** How many tiles a level has on each side of its centre. */
const REACH = 8;
const MOST_CELLS = 128;
/** Enough for 4096 samples. With fewer samples, the finest levels are there to shape snow. */
const LEAST_LEVELS = 6;
/** The corner on x and z, and the side of a cell. */
export const TILE_FLOATS = 3;

interface Axis {
  /** How many cells the terrain is laid out for. */
  readonly cells: number;
  readonly uvPerCell: number;
  /** How far, as a share of the terrain, a tile can lie from where `cells` puts it. */
  readonly slack: number;
  /** How many times a cell has to be halved to reach every sample. */
  readonly halvings: number;
}

/** Cells span a power of two of samples, so that vertices lie on them. */
function axisOf(samples: number, share: number): Axis {
  // A power of two counts as one more, which gives all such sizes the same layout.
  const isRounded = samples > MOST_CELLS && (samples & (samples - 1)) === 0;
  const span = isRounded ? samples : samples - 1;
  const halvings = Math.ceil(Math.log2(span / Math.max(1, MOST_CELLS * share)));
  return {
    cells: span / 2 ** halvings,
    uvPerCell: 2 ** halvings / (samples - 1),
    slack: isRounded ? Math.max(1 / (samples - 1), 0.001) : 0,
    halvings,
  };
}

/** The tile at a level's centre. It is even, so that the level's rim lies on coarser tiles' edges. */
const centreOf = (focus: number, tile: number): number => Math.round(focus / tile / 2) * 2;

export class Clipmap {
  readonly x: Axis;
  readonly z: Axis;
  readonly levels: number;
  /** The side of a cell in metres. */
  readonly metresPerCell: number;
  /** What `layOut` gave. */
  tiles = new Float32Array(0);
  count = 0;

  constructor(columns: number, rows: number, width: number, depth: number) {
    const longest = Math.max(width, depth);
    this.x = axisOf(columns, width / longest);
    this.z = axisOf(rows, depth / longest);
    this.levels = Math.max(LEAST_LEVELS, this.x.halvings + 1, this.z.halvings + 1);
    this.metresPerCell = Math.max(width / this.x.cells, depth / this.z.cells);
  }

  /** Covers the terrain once, finest tiles first. `focus` is x, height above the ground, and z. */
  layOut(focus: ArrayLike<number>, levels: number): void {
    let finest = levels - 1;
    // From higher than this, all of a level has morphed into the next.
    while (finest > 0 && !(focus[1] < ((REACH - 1) * TILE_CELLS) / 2 ** finest)) finest--;
    this.count = 0;
    for (let level = finest; level >= 0; level--) this.#addLevel(focus, level, level < finest);
  }

  #addLevel(focus: ArrayLike<number>, level: number, hasHole: boolean): void {
    const tile = TILE_CELLS / 2 ** level;
    const reach = level > 0 ? REACH : Infinity;
    const centreX = centreOf(focus[0], tile);
    const centreZ = centreOf(focus[2], tile);
    const holeX = centreOf(focus[0], tile / 2) / 2 - 0.5;
    const holeZ = centreOf(focus[2], tile / 2) / 2 - 0.5;
    const endX = Math.min(centreX + reach, Math.ceil(this.x.cells / tile));
    const endZ = Math.min(centreZ + reach, Math.ceil(this.z.cells / tile));
    for (let z = Math.max(0, centreZ - reach); z < endZ; z++) {
      for (let x = Math.max(0, centreX - reach); x < endX; x++) {
        if (hasHole && Math.max(Math.abs(x - holeX), Math.abs(z - holeZ)) < REACH / 2) continue;
        const at = this.count++ * TILE_FLOATS;
        const tiles = (this.tiles = withRoom(this.tiles, at + TILE_FLOATS));
        tiles[at] = x * tile;
        tiles[at + 1] = z * tile;
        tiles[at + 2] = tile / TILE_CELLS;
      }
    }
  }
}

/** A tile's triangles, over its vertices row by row. They are cut as the heightmap's cells are. */
export function tileIndices(): Uint16Array {
  const row = TILE_CELLS + 1;
  const cells = Array.from({ length: TILE_CELLS ** 2 }, (_, i) => i + Math.floor(i / TILE_CELLS));
  return Uint16Array.from(
    cells.flatMap((at) => [at, at + row, at + 1, at + 1, at + row, at + row + 1]),
  );
}
