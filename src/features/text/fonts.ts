export type Pen = OffscreenCanvasRenderingContext2D;

/** What CSS puts before a font's size. */
const STYLE_WORDS =
  /^(?:(?:normal|italic|oblique|small-caps|bold|bolder|lighter|\d{1,4}|[a-z-]*(?:condensed|expanded))(?:\s+|$))*/i;
const UNLIKELY_FONT = '1px monospace';

export function createPen(width: number, height: number): Pen {
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('This browser has no canvas to draw text on.');
  return pen;
}

/** The whole CSS font for one that lacks its size, or undefined if it is no font. */
export function cssFont(pen: Pen, font: string, pixels: number): string | undefined {
  const text = font.trim();
  const style = STYLE_WORDS.exec(text)?.[0] ?? '';
  const css = `${style} ${pixels}px ${text.slice(style.length) || 'sans-serif'}`.trim();
  // A canvas keeps its font when it is given one that it cannot read.
  pen.font = UNLIKELY_FONT;
  pen.font = css;
  return pen.font === UNLIKELY_FONT ? undefined : css;
}

/** Tells when the page has gained or lost a font, after which the same words may look different. */
export class FontWatch {
  #size = document.fonts.size;
  #hasLoaded = false;

  constructor() {
    document.fonts.addEventListener('loadingdone', this.#note);
  }

  takeChange(): boolean {
    const { size } = document.fonts;
    const hasChanged = this.#hasLoaded || size !== this.#size;
    this.#size = size;
    this.#hasLoaded = false;
    return hasChanged;
  }

  /** Starts to load the faces that some words need, if any. Rejects if one fails. */
  load(font: string, text: string): Promise<void> | undefined {
    if (this.#size === 0 || document.fonts.check(font, text)) return undefined;
    return document.fonts.load(font, text).then(this.#note);
  }

  dispose(): void {
    document.fonts.removeEventListener('loadingdone', this.#note);
  }

  readonly #note = (): void => void (this.#hasLoaded = true);
}
