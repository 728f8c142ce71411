/** In metres. */
const CELL = 4;
/** A thing that covers more cells is in none, and is offered to every search. */
const MAX_CELLS = 256;

export interface GridItem {
  /** The cells that it is filed under: least x and z, then greatest. For the grid alone. */
  readonly cells: number[];
  /** The last search that found it. For the grid alone. */
  search: number;
}

interface Line {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly radius: number;
}

const cellOf = (metres: number): number => Math.floor(metres / CELL);
/** Cells that are 131 km apart share a key, which only offers more than is needed. */
const keyOf = (x: number, z: number): number => ((x & 0x7fff) << 15) | (z & 0x7fff);

function drop<T>(list: T[], item: T): void {
  const last = list.pop() as T;
  if (last !== item) list[list.indexOf(item)] = last;
}

/** Files things by the ground that they cover, to find those near a line. */
export class Grid<T extends GridItem> {
  readonly #items = new Set<T>();
  readonly #cells = new Map<number, T[]>();
  readonly #large: T[] = [];
  #search = 0;

  /** Files an item, or files it anew. `box` is the least x, y, z, then the greatest. */
  put(item: T, box: ArrayLike<number>): void {
    const { cells } = item;
    const left = cellOf(box[0]);
    const near = cellOf(box[2]);
    const right = cellOf(box[3]);
    const far = cellOf(box[5]);
    const isSame = cells[0] === left && cells[1] === near && cells[2] === right && cells[3] === far;
    if (isSame && this.#items.has(item)) return;
    this.remove(item);
    // Beyond this, or with NaN, counting cells would never end.
    if (!(Math.abs(left) + Math.abs(near) + Math.abs(right) + Math.abs(far) < 1e12)) return;
    cells[0] = left;
    cells[1] = near;
    cells[2] = right;
    cells[3] = far;
    this.#items.add(item);
    this.#file(item, true);
  }

  remove(item: T): void {
    if (this.#items.delete(item)) this.#file(item, false);
  }

  /** Calls `visit` once for each item that may be within the radius of a line, seen from above. */
  along({ from, to, radius: reach }: Line, visit: (item: T) => void): void {
    const dx = to[0] - from[0];
    const dz = to[2] - from[2];
    const cellCount = ((Math.abs(dx) + Math.abs(dz)) / CELL + 2) * ((2 * reach) / CELL + 2);
    const isNear = Math.abs(from[0]) + Math.abs(from[2]) < 1e12;
    if (!(cellCount < this.#items.size + MAX_CELLS && isNear)) return this.#items.forEach(visit);
    this.#search++;
    this.#offer(this.#large, visit);
    const lastColumn = cellOf(Math.max(from[0], to[0]) + reach);
    for (let x = cellOf(Math.min(from[0], to[0]) - reach); x <= lastColumn; x++) {
      // The part of the line that is within reach of this column.
      const enter = dx ? Math.min(1, Math.max(0, (x * CELL - reach - from[0]) / dx)) : 0;
      const leave = dx ? Math.min(1, Math.max(0, ((x + 1) * CELL + reach - from[0]) / dx)) : 1;
      const lastRow = cellOf(from[2] + Math.max(enter * dz, leave * dz) + reach);
      for (let z = cellOf(from[2] + Math.min(enter * dz, leave * dz) - reach); z <= lastRow; z++) {
        const list = this.#cells.get(keyOf(x, z));
        if (list) this.#offer(list, visit);
      }
    }
  }

  #offer(list: readonly T[], visit: (item: T) => void): void {
    for (let i = 0; i < list.length; i++) {
      if (list[i].search === this.#search) continue;
      list[i].search = this.#search;
      visit(list[i]);
    }
  }

  #file(item: T, isAdded: boolean): void {
    const [left, near, right, far] = item.cells;
    if ((right - left + 1) * (far - near + 1) > MAX_CELLS) {
      return isAdded ? void this.#large.push(item) : drop(this.#large, item);
    }
    for (let x = left; x <= right; x++) {
      for (let z = near; z <= far; z++) {
        const list = this.#cells.get(keyOf(x, z)) ?? [];
        if (isAdded) list.push(item);
        else drop(list, item);
        if (list.length > 0) this.#cells.set(keyOf(x, z), list);
        else this.#cells.delete(keyOf(x, z));
      }
    }
  }
}
