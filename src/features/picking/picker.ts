import { vec3 } from 'gl-matrix';
import { join, ShownTransform, Time } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE, copyAffine, transformBox } from '../../math/index.ts';
import { shapeGeometry, Stage } from '../../render.ts';
import { Mesh } from '../mesh/components.ts';
import { LoadedModel, type ModelLayout, ModelPose } from '../model/components.ts';
import { Ray } from './ray.ts';
import { hitGeometry, hitModel } from './surfaces.ts';

/** How many times its reach at rest an animated model is looked for. */
const ANIMATED_REACH = 3;

const reaches = new WeakMap<ModelLayout, number>();
const matrix = new Float32Array(AFFINE);

/** How far from its origin a model can be, at rest. */
function reachOf(layout: ModelLayout): number {
  let reach = reaches.get(layout);
  if (reach !== undefined) return reach;
  reach = 0;
  const box = new Float32Array(6);
  for (const part of layout.parts) {
    transformBox(box, 0, part.geometry.bounds, part.matrix, 0);
    reach = Math.max(reach, Math.hypot(...[0, 1, 2].map((i) => Math.max(-box[i], box[i + 3]))));
  }
  reaches.set(layout, reach);
  return reach;
}

/** Finds what is drawn at a place in one scene's picture. */
export class Picker {
  /** In the scene's space, after a `pick` that has hit. */
  readonly point = [0, 0, 0];
  readonly normal = [0, 0, 0];
  readonly #scene: World;
  readonly #ray = new Ray();
  readonly #shown;
  readonly #meshes;
  readonly #models;

  constructor(scene: World) {
    this.#scene = scene;
    this.#shown = scene.storage(ShownTransform);
    this.#meshes = join(scene.storage(Mesh), this.#shown);
    this.#models = join(scene.storage(LoadedModel), this.#shown);
  }

  /** `x` and `y` go from -1 to 1, rightwards and upwards. Gives an entity's index, or -1. */
  pick(x: number, y: number): number {
    const ray = this.#ray;
    this.#aim(x, y);
    const mesh = this.#pickMesh();
    const model = this.#pickModel();
    vec3.scaleAndAdd(this.point, ray.origin, ray.direction, ray.far);
    vec3.normalize(this.normal, ray.normal);
    return model < 0 ? mesh : model;
  }

  #aim(x: number, y: number): void {
    const { camera, aspect } = this.#scene.resources.get(Stage);
    const { matrix: view, fov, near, far, height } = camera;
    const { origin, direction } = this.#ray;
    const half = height > 0 ? height / 2 : Math.tan((fov * Math.PI) / 360);
    for (let i = 0; i < 3; i++) {
      const aside = (view[i] * x * aspect + view[3 + i] * y) * half;
      direction[i] = (height > 0 ? 0 : aside) - view[6 + i];
      origin[i] = view[9 + i] + (height > 0 ? aside : 0) + direction[i] * near;
    }
    this.#ray.far = (far - near) * vec3.length(direction);
    vec3.normalize(direction, direction);
  }

  #pickMesh(): number {
    const { shape, size } = this.#scene.storage(Mesh).columns;
    const { count, indices } = this.#meshes.read();
    let nearest = -1;
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const x = size[index * 3];
      const y = size[index * 3 + 1];
      const z = size[index * 3 + 2];
      if (!this.#passesNear(index, (x * x + y * y + z * z) / 4)) continue;
      const isPlane = shape[index] === 'plane';
      copyAffine(matrix, 0, this.#shown.columns.matrix, index * AFFINE);
      for (let row = 0; row < 3; row++) {
        // A box with no depth is still drawn.
        matrix[row] *= x || 1e-6;
        matrix[3 + row] *= isPlane ? 1 : y || 1e-6;
        matrix[6 + row] *= z || 1e-6;
      }
      const geometry = shapeGeometry(shape[index], Math.max(x, z), y);
      if (hitGeometry(this.#ray, geometry, matrix, isPlane)) nearest = index;
    }
    return nearest;
  }

  #pickModel(): number {
    const layouts = this.#scene.storage(LoadedModel);
    const poses = this.#scene.storage(ModelPose);
    const { count, indices } = this.#models.read();
    let nearest = -1;
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const layout = layouts.getByIndex(index);
      if (!layout) continue;
      const pose = poses.getByIndex(index);
      const reach = reachOf(layout) * (pose || layout.deformers.length > 0 ? ANIMATED_REACH : 1);
      if (!this.#passesNear(index, reach * reach)) continue;
      pose?.sample(this.#scene.resources.get(Time));
      const places = this.#shown.columns.matrix;
      if (hitModel(this.#ray, layout, pose, places, index * AFFINE)) nearest = index;
    }
    return nearest;
  }

  /** Whether the ray meets a sphere around a visible entity, of a radius in its own space. */
  #passesNear(index: number, radiusSquared: number): boolean {
    const { matrix: places, visible } = this.#shown.columns;
    const { origin, direction, far } = this.#ray;
    const at = index * AFFINE;
    // No direction is stretched by more than this, squared, however the entity is sheared.
    let stretch = 0;
    for (let i = at; i < at + 9; i++) stretch += places[i] * places[i];
    const x = places[at + 9] - origin[0];
    const y = places[at + 10] - origin[1];
    const z = places[at + 11] - origin[2];
    const along = x * direction[0] + y * direction[1] + z * direction[2];
    const closest = Math.max(0, Math.min(far, along));
    const gapSquared = x * x + y * y + z * z - closest * (2 * along - closest);
    return visible[index] !== 0 && gapSquared <= radiusSquared * stretch;
  }
}
