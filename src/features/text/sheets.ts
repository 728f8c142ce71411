import { boundsOf, type Geometry } from '../../render.ts';
import { type AtlasPage, PAGE_SIZE } from './atlas-page.ts';
import type { Atlas, Cell } from './atlas.ts';
import type { TextSettings } from './components.ts';
import type { Run } from './layout.ts';
import type { Ink } from './paint.ts';

/** What may be drawn in colours of its own, which a tint would spoil. */
export const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u;

const WHITE = [255, 255, 255, 255];
const QUAD = [0, 2, 1, 1, 2, 3];

/** The runs of a text that one instance draws. Its unit is the font size. */
export interface Sheet {
  readonly page: AtlasPage;
  readonly geometry: Geometry;
  /** Its letters are white in the atlas, and take the text's colour from the instance. */
  readonly isTinted: boolean;
}

type Placed = [cell: Cell, run: Run];

function bytesOf([r, g, b, a]: readonly number[]): number[] {
  const encode = (value: number): number =>
    value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
  return [encode(r), encode(g), encode(b), a].map((value) => Math.round(value * 255));
}

function geometryOf(placed: readonly Placed[], resolution: number): Geometry {
  const positions = new Float32Array(placed.length * 12);
  const uvs = new Float32Array(placed.length * 8);
  placed.forEach(([cell, run], i) => {
    for (let corner = 0; corner < 4; corner++) {
      const across = (corner & 1) * cell.width;
      const down = (corner >> 1) * cell.height;
      const vertex = i * 4 + corner;
      positions[vertex * 3] = (run.x + cell.left + across) / resolution;
      positions[vertex * 3 + 1] = -(run.y + cell.top + down) / resolution;
      uvs[vertex * 2] = (cell.x + across) / PAGE_SIZE;
      uvs[vertex * 2 + 1] = (cell.y + down) / PAGE_SIZE;
    }
  });
  const normals = positions.map((_, i) => (i % 3 === 2 ? 1 : 0));
  const indices = new Uint16Array(placed.length * 6).map(
    (_, i) => Math.floor(i / 6) * 4 + QUAD[i % 6],
  );
  return {
    topology: 'triangle-list',
    positions,
    normals,
    uvs,
    indices,
    bounds: boundsOf(positions),
  };
}

/** Turns runs into geometry. The caller releases `cells`. Runs that find no room are left out. */
export function buildSheets(
  atlas: Atlas,
  runs: readonly Run[],
  font: string,
  { color, outline, outlineWidth, resolution }: TextSettings,
): { sheets: Sheet[]; cells: Cell[]; isWhole: boolean } {
  const plain: Ink = { font, fill: WHITE, outline: null, outlineWidth: 0 };
  const coloured: Ink = {
    font,
    fill: bytesOf([color[0], color[1], color[2], 1]),
    outline: outline && bytesOf(outline),
    outlineWidth: outlineWidth * resolution,
  };
  const groups: (Omit<Sheet, 'geometry'> & { placed: Placed[] })[] = [];
  const cells: Cell[] = [];
  let isWhole = true;
  for (const run of runs) {
    const isTinted = !outline && !EMOJI.test(run.text);
    const slices = atlas.acquire(run, isTinted ? plain : coloured);
    if (!slices) isWhole = false;
    for (const cell of slices ?? []) {
      const group = groups.find((one) => one.page === cell.page && one.isTinted === isTinted);
      if (group) group.placed.push([cell, run]);
      else groups.push({ page: cell.page, isTinted, placed: [[cell, run]] });
      cells.push(cell);
    }
  }
  const sheets = groups.map(({ placed, ...sheet }) => ({
    ...sheet,
    geometry: geometryOf(placed, resolution),
  }));
  return { sheets, cells, isWhole };
}
