import type { SceneStage } from '../../../render.ts';

export interface Size {
  width: number;
  height: number;
}

/** In CSS pixels from the picture's top left. */
export interface Spot {
  x: number;
  y: number;
  isInView: boolean;
}

/** Where a point of the scene is drawn. One behind the camera goes far to the side that it is on. */
export function project(
  out: Spot,
  point: readonly number[],
  { camera: { matrix, fov, height } }: SceneStage,
  size: Size,
): Spot {
  const x = point[0] - matrix[9];
  const y = point[1] - matrix[10];
  const z = point[2] - matrix[11];
  const depth = -(x * matrix[6] + y * matrix[7] + z * matrix[8]);
  const seen = height || 2 * Math.max(depth, 0.01) * Math.tan((fov * Math.PI) / 360);
  const scale = size.height / seen;
  out.x = size.width / 2 + (x * matrix[0] + y * matrix[1] + z * matrix[2]) * scale;
  out.y = size.height / 2 - (x * matrix[3] + y * matrix[4] + z * matrix[5]) * scale;
  out.isInView = depth > 0 && out.x >= 0 && out.x <= size.width && out.y <= size.height;
  return out;
}

/** Moves an element by whole pixels, which keeps text sharp, and only when it has to. */
export class Placed {
  readonly element = document.createElement('div');
  #x = NaN;
  #y = NaN;

  constructor(name: string) {
    this.element.className = name;
    this.element.part.add(name);
  }

  moveTo(x: number, y: number): void {
    if (Math.round(x) === this.#x && Math.round(y) === this.#y) return;
    [this.#x, this.#y] = [Math.round(x), Math.round(y)];
    this.element.style.translate = `${this.#x}px ${this.#y}px`;
  }

  show(isShown: boolean): void {
    if (this.element.hidden === isShown) this.element.hidden = !isShown;
  }
}
