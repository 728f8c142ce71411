import { vec3 } from 'gl-matrix';
import { AFFINE, copyAffine, lengthAt } from '../../math/index.ts';
import type { RenderScene } from '../../render.ts';
import type { Cell } from './atlas.ts';
import type { TextSettings } from './components.ts';
import type { Sheet } from './sheets.ts';

const matrix = new Float32Array(AFFINE);
const [right, up, back] = [0, 3, 6].map((at) => matrix.subarray(at, at + 3));

/** Gives `matrix` the camera's axes. Parallel to the picture, lines stay level at its edges too. */
function faceCamera(camera: Float32Array, isUpright: boolean): void {
  copyAffine(matrix, 0, camera, 0);
  if (!isUpright) return;
  right[1] = 0;
  vec3.cross(back, vec3.normalize(right, right), vec3.set(up, 0, 1, 0));
}

/** One text's instances. */
export class StagedText {
  /** Differs whenever the geometry has to. */
  shape = '';
  cells: readonly Cell[] = [];
  sheets: readonly Sheet[] = [];
  readonly #scene: RenderScene;
  readonly #index: number;
  readonly #instances: number[] = [];

  constructor(scene: RenderScene, index: number) {
    this.#scene = scene;
    this.#index = index;
  }

  get isShown(): boolean {
    return this.#instances.length > 0;
  }

  /** Follow it with `place`. */
  show({ lit, color, opacity }: TextSettings): void {
    const scene = this.#scene;
    for (let i = 0; i < this.sheets.length; i++) {
      const { geometry, page, isTinted } = this.sheets[i];
      const id = (this.#instances[i] ??= scene.add(
        geometry,
        lit ? page.lit : page.unlit,
        this.#index,
      ));
      if (isTinted) scene.setColor(id, color[0], color[1], color[2], color[3] * opacity);
      else scene.setColor(id, 1, 1, 1, color[3] * opacity);
    }
  }

  hide(): void {
    for (let id; (id = this.#instances.pop()) !== undefined;) this.#scene.remove(id);
  }

  place(settings: TextSettings, places: Readonly<Float32Array>, camera: Float32Array): void {
    const at = this.#index * AFFINE;
    if (settings.billboard) faceCamera(camera, settings.upright);
    else copyAffine(matrix, 0, places, at);
    for (let axis = 0; axis < 9; axis += 3) {
      const scale = settings.size * (settings.billboard ? lengthAt(places, at + axis) : 1);
      for (let i = axis; i < axis + 3; i++) matrix[i] *= scale;
    }
    for (let i = 9; i < AFFINE; i++) matrix[i] = places[at + i];
    for (let i = 0; i < this.#instances.length; i++) {
      this.#scene.setMatrix(this.#instances[i], matrix, 0);
    }
  }
}
