import pixelmatch from 'pixelmatch';

/** How alike two pictures must be. */
export interface Comparison {
  /** The share of pixels that may differ, from 0 to 1. By default 0.001. */
  readonly tolerance?: number;
  /** How far two colours may look apart and count as one, from 0 to 1. By default 0.1. */
  readonly threshold?: number;
}

interface Pixels {
  readonly width: number;
  readonly height: number;
  /** RGBA. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

function contextOf(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no 2D canvas.');
  return context;
}

const percent = (share: number): string => `${Number((share * 100).toPrecision(3))}%`;

/** Pixels, row by row from the top. */
export class Picture implements Pixels {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  readonly data: Pixels['data'];

  constructor({ width, height, data }: Pixels) {
    this.width = width;
    this.height = height;
    this.data = data;
  }

  /** Reads an image file. */
  static async load(url: string | URL): Promise<Picture> {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
    return Picture.of(await createImageBitmap(await response.blob()));
  }

  /** What canvases or bitmaps show now, each laid over the one before. */
  static of(...layers: (HTMLCanvasElement | ImageBitmap)[]): Picture {
    const { width, height } = layers[0];
    const context = contextOf(width, height);
    for (const layer of layers) context.drawImage(layer, 0, 0, width, height);
    return new Picture(context.getImageData(0, 0, width, height));
  }

  /** `[r, g, b]`, each from 0 to 255, at a point given as fractions of the width and height. */
  at(x: number, y: number): number[] {
    if (!(x >= 0 && x <= 1 && y >= 0 && y <= 1)) {
      throw new RangeError(`at() takes fractions from 0 to 1, not ${x} and ${y}.`);
    }
    const column = Math.min(this.width - 1, Math.floor(x * this.width));
    const row = Math.min(this.height - 1, Math.floor(y * this.height));
    const start = (row * this.width + column) * 4;
    return [...this.data.subarray(start, start + 3)];
  }

  /** The share of pixels, from 0 to 1, for which `test` holds. */
  share(test: (r: number, g: number, b: number) => boolean): number {
    const { data } = this;
    return this.#shareWhere((i) => test(data[i], data[i + 1], data[i + 2]));
  }

  /** The share of pixels in which a channel is more than `levels` away from the other picture. */
  differenceFrom(other: Picture, levels = 0): number {
    this.#requireSizeOf(other);
    const far = (i: number): boolean => Math.abs(this.data[i] - other.data[i]) > levels;
    return this.#shareWhere((i) => far(i) || far(i + 1) || far(i + 2));
  }

  /** Throws a `PictureMismatch` unless it looks like the other. Smoothed edges do not count. */
  expectLike(other: Picture, { tolerance = 0.001, threshold = 0.1 }: Comparison = {}): void {
    this.#requireSizeOf(other);
    const { width, height } = this;
    const data = new Uint8ClampedArray(this.data.length);
    const count = pixelmatch(other.data, this.data, data, width, height, { threshold });
    const share = count / (width * height);
    if (share <= tolerance) return;
    const cause = `${percent(share)} of the pixels differ, and ${percent(tolerance)} may.`;
    throw new PictureMismatch(cause, this, new Picture({ width, height, data }));
  }

  /** As a PNG. */
  toDataUrl(): string {
    const { width, height, data } = this;
    const context = contextOf(width, height);
    context.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
    return context.canvas.toDataURL();
  }

  #shareWhere(test: (offset: number) => boolean): number {
    let count = 0;
    for (let i = 0; i < this.data.length; i += 4) if (test(i)) count++;
    return count / (this.data.length / 4);
  }

  #requireSizeOf({ width, height }: Picture): void {
    if (width === this.width && height === this.height) return;
    throw new RangeError(
      `The picture is ${this.width}×${this.height}, and the other ${width}×${height}.`,
    );
  }
}

/** A picture is not as expected. Every runner shows a message, so the pictures are in there too. */
export class PictureMismatch extends Error {
  /** What a runner shows before the message. */
  override readonly name = 'PictureMismatch';
  readonly #picture: Picture;
  readonly #difference: Picture | undefined;

  constructor(cause: string, picture: Picture, difference?: Picture) {
    const marked = difference ? `\nThe difference, in red: ${difference.toDataUrl()}` : '';
    super(
      `${cause}${marked}\nIf this picture is right, save it as the reference: ${picture.toDataUrl()}`,
    );
    this.#picture = picture;
    this.#difference = difference;
  }

  // Getters, so that a runner does not print every pixel with the error.
  /** What was drawn. */
  get picture(): Picture {
    return this.#picture;
  }

  /** Absent where there was nothing to compare with. */
  get difference(): Picture | undefined {
    return this.#difference;
  }
}
