import type { Drawable, DrawContext, Drawer, Image, Material } from '../../render.ts';

export const PAGE_SIZE = 1024;

interface Shelf {
  readonly y: number;
  readonly height: number;
  filled: number;
}

/** One texture of the atlas. Pixels are only ever added, so what has been placed never moves. */
export class AtlasPage implements Drawable {
  readonly name = 'text';
  readonly shaders = [];
  /** Kept, so that a new device can be given them again. */
  readonly pixels = new Uint8Array(PAGE_SIZE * PAGE_SIZE * 4);
  readonly image: Image;
  readonly unlit: Material;
  readonly lit: Material;
  /** The names of the runs that have a part here. */
  readonly keys: string[] = [];
  /** How many parts of it are shown. */
  uses = 0;
  readonly #shelves: Shelf[] = [];
  /** For each cell that has been written, its first row and the one after its last. */
  readonly #written: number[] = [];
  #filled = 0;

  constructor() {
    // Clear but white, or letters would darken where they are scaled down.
    new Uint32Array(this.pixels.buffer).fill(0x00ffffff);
    this.image = {
      label: 'text',
      width: PAGE_SIZE,
      height: PAGE_SIZE,
      kind: 'levels',
      format: 'rgba8unorm',
      levels: [this.pixels],
    };
    this.lit = {
      baseColor: [1, 1, 1, 1],
      metalness: 0,
      roughness: 1,
      alphaMode: 'blend',
      doubleSided: true,
      shadowless: true,
      baseColorMap: { image: this.image, sampler: {} },
    };
    this.unlit = { ...this.lit, unlit: true };
  }

  /** Copies a picture into free room. Returns its top left, or undefined if there is none. */
  add({ width, height, data }: ImageData): [x: number, y: number] | undefined {
    const shelf = this.#shelfFor(width, height);
    if (!shelf) return undefined;
    const { filled: x, y } = shelf;
    for (let row = 0; row < height; row++) {
      const from = row * width * 4;
      this.pixels.set(data.subarray(from, from + width * 4), ((y + row) * PAGE_SIZE + x) * 4);
    }
    shelf.filled += width;
    this.#written.push(y, y + height);
    return [x, y];
  }

  /** Keeps the image's texture up to date, by uploading only the rows that have gained a word. */
  createDrawer(gpu: DrawContext): Drawer {
    const written = this.#written;
    const texture = gpu.retainImage(this.image);
    // The texture may be older than this call, if the materials asked for it first.
    let seen = 0;
    return {
      update: () => {
        if (seen === written.length) return;
        const rows = written.slice(seen);
        const y = Math.min(...rows);
        const region = { x: 0, y, width: PAGE_SIZE, height: Math.max(...rows) - y };
        texture.write(region, this.pixels, y * PAGE_SIZE * 4);
        texture.generateMipmaps();
        seen = written.length;
      },
    };
  }

  #shelfFor(width: number, height: number): Shelf | undefined {
    const suits = (shelf: Shelf): boolean =>
      shelf.filled + width <= PAGE_SIZE && shelf.height >= height && shelf.height < height * 1.5;
    const found = this.#shelves.find(suits);
    const rounded = Math.ceil(height / 8) * 8;
    if (found || this.#filled + rounded > PAGE_SIZE) return found;
    const shelf = { y: this.#filled, height: rounded, filled: 0 };
    this.#shelves.push(shelf);
    this.#filled += rounded;
    return shelf;
  }
}
