import { addDrawable, removeDrawable, type RenderScene } from '../../render.ts';
import { AtlasPage, PAGE_SIZE } from './atlas-page.ts';
import { createPen, type Pen } from './fonts.ts';
import type { Run } from './layout.ts';
import { type Ink, MARGIN, paint, type Painted } from './paint.ts';

/** Each takes about 5 MB on the GPU. */
const MAX_PAGES = 32;

/** Where the picture of a run, or of a slice of one, is kept. All is in pixels. */
export interface Cell extends Omit<Painted, 'picture'> {
  readonly page: AtlasPage;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A scene's pictures of runs, drawn when they are first asked for. */
export class Atlas {
  readonly #scene: RenderScene;
  readonly #cells = new Map<string, Cell[]>();
  /** New runs go to the last. */
  readonly #pages: AtlasPage[] = [];
  #pen: Pen | undefined;

  constructor(scene: RenderScene) {
    this.#scene = scene;
  }

  /** Undefined if the atlas is full. The caller releases what it gets. */
  acquire(run: Run, ink: Ink): Cell[] | undefined {
    const key = JSON.stringify([ink, run.direction, run.text]);
    const cells = this.#cells.get(key) ?? this.#draw(key, run, ink);
    for (const { page } of cells ?? []) page.uses++;
    return cells;
  }

  release(cells: readonly Cell[]): void {
    for (const { page } of cells) page.uses--;
  }

  /** Has every run drawn afresh from now on. */
  forget(): void {
    this.#cells.clear();
  }

  /** Frees the full pages of which nothing is shown. */
  sweep(): void {
    const pages = this.#pages;
    for (let i = pages.length - 2; i >= 0; i--) {
      if (pages[i].uses > 0) continue;
      const [page] = pages.splice(i, 1);
      for (const key of page.keys) {
        if (this.#cells.get(key)?.some((cell) => cell.page === page)) this.#cells.delete(key);
      }
      removeDrawable(this.#scene, page);
    }
  }

  #draw(key: string, run: Run, ink: Ink): Cell[] | undefined {
    const cells: Cell[] = [];
    this.#pen ??= createPen(PAGE_SIZE, PAGE_SIZE);
    for (const { picture, left, top } of paint(this.#pen, run, ink)) {
      let page = this.#pages.at(-1);
      let corner = page?.add(picture);
      if (!corner && this.#pages.length < MAX_PAGES) {
        this.#pages.push((page = new AtlasPage()));
        addDrawable(this.#scene, page);
        corner = page.add(picture);
      }
      if (!page || !corner) return undefined;
      page.keys.push(key);
      const [x, y] = corner.map((edge) => edge + MARGIN);
      const [width, height] = [picture.width - 2 * MARGIN, picture.height - 2 * MARGIN];
      cells.push({ page, x, y, width, height, left, top });
    }
    this.#cells.set(key, cells);
    return cells;
  }
}
