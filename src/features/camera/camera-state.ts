import { mat3, quat, vec3 } from 'gl-matrix';
import { AFFINE, lengthAt } from '../../math/index.ts';
import type { SceneStage } from '../../render.ts';

const UP = Float32Array.of(0, 1, 0);
const NORTH = Float32Array.of(0, 0, -1);
const turns = [quat.create(), quat.create()];

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

// gl-matrix's own see so many kinds of array in a game that V8 allocates each number they read,
// as the `steady` benchmark shows.
function normalize(vector: Float32Array): boolean {
  const length = Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2);
  for (let i = 0; i < 3 && length > 0; i++) vector[i] /= length;
  return length > 0;
}

function cross(out: Float32Array, a: Float32Array, b: Float32Array): void {
  out[0] = a[1] * b[2] - a[2] * b[1];
  out[1] = a[2] * b[0] - a[0] * b[2];
  out[2] = a[0] * b[1] - a[1] * b[0];
}

/** A camera being worked out for this frame. */
export class CameraState {
  readonly #matrix = new Float32Array(AFFINE);
  readonly right = this.#matrix.subarray(0, 3);
  readonly up = this.#matrix.subarray(3, 6);
  readonly back = this.#matrix.subarray(6, 9);
  readonly position = this.#matrix.subarray(9, 12);
  fov = 60;
  near = 0.1;
  far = 1000;
  /** What an orthographic view sees from bottom to top, or 0 for perspective. */
  height = 0;

  /** Takes an entity's place and heading, but not its scale. */
  follow(matrices: Readonly<Float32Array>, index: number): void {
    for (let i = 0; i < AFFINE; i++) this.#matrix[i] = matrices[index * AFFINE + i];
    this.#straighten();
  }

  lookAt(point: readonly number[]): void {
    const { position, back } = this;
    if (position[0] === point[0] && position[1] === point[1] && position[2] === point[2]) return;
    for (let i = 0; i < 3; i++) back[i] = position[i] - point[i];
    vec3.copy(this.up, UP);
    this.#straighten();
  }

  copy(other: CameraState): void {
    this.#matrix.set(other.#matrix);
    this.fov = other.fov;
    this.near = other.near;
    this.far = other.far;
    this.height = other.height;
  }

  /** Becomes the view that is `share` of the way here from another. */
  blendFrom(from: CameraState, share: number): void {
    const [start, end] = turns;
    quat.slerp(end, quat.fromMat3(start, from.#matrix), quat.fromMat3(end, this.#matrix), share);
    mat3.fromQuat(this.#matrix, quat.normalize(end, end));
    vec3.lerp(this.position, from.position, this.position, share);
    this.fov = mix(from.fov, this.fov, share);
    this.near = mix(from.near, this.near, share);
    this.far = mix(from.far, this.far, share);
    if (from.height > 0 && this.height > 0) this.height = mix(from.height, this.height, share);
    else if (share < 0.5) this.height = from.height;
  }

  /** Touches the stage only if the view differs, so that a still scene is not drawn again. */
  applyTo({ camera, scene }: SceneStage): void {
    const far = Math.max(this.far, this.near * 1.001);
    let same = camera.fov === this.fov && camera.near === this.near && camera.far === far;
    same &&= camera.height === this.height;
    for (let i = 0; same && i < AFFINE; i++) same = camera.matrix[i] === this.#matrix[i];
    if (same) return;
    camera.matrix.set(this.#matrix);
    camera.fov = this.fov;
    camera.near = this.near;
    camera.far = far;
    camera.height = this.height;
    scene.touch();
  }

  /** Makes the axes orthonormal, keeping the direction of `back`. */
  #straighten(): void {
    const { right, up, back } = this;
    if (!normalize(back)) vec3.negate(back, NORTH);
    normalize(up);
    cross(right, up, back);
    // Looking straight down, north is at the top of the picture.
    if (lengthAt(right, 0) < 1e-6) cross(right, Math.abs(back[1]) > 0.5 ? NORTH : UP, back);
    normalize(right);
    cross(up, back, right);
  }
}
