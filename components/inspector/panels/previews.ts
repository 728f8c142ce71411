// Small pictures of assets.
import type { Image } from '../../../src/render/material.ts';
import type { AssetEntry } from '../model/assets.ts';

export const PREVIEW_SIZE = 128;

function hdrPicture({ width, height }: Image, pixels: Float32Array): OffscreenCanvas {
  const step = Math.max(1, Math.floor(width / PREVIEW_SIZE));
  const data = new ImageData(Math.ceil(width / step), Math.ceil(height / step));
  data.data.forEach((_, at) => {
    const [x, y] = [(at >> 2) % data.width, Math.floor((at >> 2) / data.width)];
    const light = pixels[(y * width + x) * step * 4 + (at & 3)];
    data.data[at] = (at & 3) === 3 ? 255 : 255 * (light / (1 + light)) ** (1 / 2.2);
  });
  const canvas = new OffscreenCanvas(data.width, data.height);
  canvas.getContext('2d')?.putImageData(data, 0, 0);
  return canvas;
}

type Picture = ImageBitmap | OffscreenCanvas;

/** Makes pictures one at a time. Models are drawn by a world of their own, out of sight. */
export class Previews {
  readonly #pictures = new WeakMap<object, Picture | undefined>();
  readonly #holder: ParentNode;
  readonly #onPicture: () => void;
  #queue = Promise.resolve();

  constructor(holder: ParentNode, onPicture: () => void) {
    this.#holder = holder;
    this.#onPicture = onPicture;
  }

  /** Nothing until it is made, and for what has no picture. */
  of({ shared, type, url }: AssetEntry, backend: string): Picture | undefined {
    const value = shared?.value;
    if (!value || typeof value !== 'object' || !/^(image|model)$/.test(type)) return undefined;
    if (this.#pictures.has(value)) return this.#pictures.get(value);
    const image = type === 'image' ? (value as Image) : undefined;
    if (image?.kind === 'bitmap') return image.bitmap;
    if (backend === 'none' && image?.kind !== 'hdr') return undefined;
    this.#pictures.set(value, image?.kind === 'hdr' ? hdrPicture(image, image.pixels) : undefined);
    if (image?.kind === 'hdr') return this.#pictures.get(value);
    const tag = image
      ? Object.assign(document.createElement('game-mesh'), { texture: url })
      : Object.assign(document.createElement('game-model'), { src: url });
    this.#queue = this.#queue.then(async () => {
      // An asset that cannot be drawn keeps its icon.
      this.#pictures.set(value, await this.#photograph(tag, backend).catch(() => undefined));
      this.#onPicture();
    });
    return undefined;
  }

  async #photograph(tag: Element, renderer: string): Promise<Picture | undefined> {
    if (!(this.#holder as Node).isConnected) return undefined;
    const world = document.createElement('game-world');
    const scene = Object.assign(document.createElement('game-scene'), {
      background: 'transparent',
    });
    Object.assign(world, { manual: true, renderer, className: 'studio', inert: true });
    // Its events are not the game's.
    for (const type of ['error', 'warning', 'progress', 'load']) {
      world.addEventListener(`game-${type}`, (event) => {
        event.stopPropagation();
        event.preventDefault();
      });
    }
    world.appendChild(scene).append(tag);
    this.#holder.append(world);
    try {
      await world.ready;
      world.step(0);
      const canvas = world.shadowRoot?.querySelector('canvas');
      const picture = new OffscreenCanvas(PREVIEW_SIZE, PREVIEW_SIZE);
      if (canvas) picture.getContext('2d')?.drawImage(canvas, 0, 0, PREVIEW_SIZE, PREVIEW_SIZE);
      return picture;
    } finally {
      world.remove();
    }
  }
}

const painted = new WeakMap<Element, Picture>();

/** Fits a picture into a canvas, unless it is there already. */
export function paint(canvas: HTMLCanvasElement, picture: Picture): void {
  const context = canvas.getContext('2d');
  if (!context || painted.get(canvas) === picture || picture.width === 0) return;
  painted.set(canvas, picture);
  const scale = PREVIEW_SIZE / Math.max(picture.width, picture.height);
  const [width, height] = [picture.width * scale, picture.height * scale];
  context.clearRect(0, 0, PREVIEW_SIZE, PREVIEW_SIZE);
  context.imageSmoothingEnabled = scale < 2;
  context.drawImage(
    picture,
    (PREVIEW_SIZE - width) / 2,
    (PREVIEW_SIZE - height) / 2,
    width,
    height,
  );
}
