import { vec3 } from 'gl-matrix';
import { CameraState } from '../../../src/features/camera/camera-state.ts';
import type { SceneStage } from '../../../src/runtime/stage.ts';
import { clamp } from '../../../src/math/numbers.ts';

export type Point = [x: number, y: number, z: number];
export const point = (): Point => [0, 0, 0];

/** `from` moved along a direction. */
export const along = (from: Readonly<Point>, direction: ArrayLike<number>, by: number): Point =>
  from.map((part, i) => part + direction[i] * by) as Point;

const MAX_PITCH = 1.57;
const RADIANS_PER_PIXEL = 0.006;

/** The author's own view of a scene, and the arithmetic between it and the picture. */
export class FreeCamera {
  readonly view = new CameraState();
  eye = point();
  /** To the point that it orbits. */
  distance = 8;
  /** Of the picture, in CSS pixels. */
  size = { width: 1, height: 1 };
  #yaw = 0;
  #pitch = 0;
  #far = 1000;
  #stage: SceneStage | undefined;

  get pivot(): Point {
    return along(this.eye, this.view.back, -this.distance);
  }

  /** Takes over a stage's view, from where that is now. With none, it gives the view back. */
  attach(stage: SceneStage | undefined, keepsPlace = false): void {
    if (this.#stage) this.#stage.isViewTaken = false;
    this.#stage = stage;
    if (!stage) return;
    stage.isViewTaken = true;
    if (!keepsPlace) {
      const { matrix, fov, far, height } = stage.camera;
      this.eye = [matrix[9], matrix[10], matrix[11]];
      this.#yaw = Math.atan2(-matrix[2], matrix[0]);
      this.#pitch = Math.asin(clamp(matrix[7], -1, 1));
      this.#far = Math.max(1000, far);
      this.view.fov = height > 0 ? 50 : fov;
    }
    this.#apply();
  }

  /** Turns where it stands, by pixels of a drag. */
  look(dx: number, dy: number): void {
    this.#yaw -= dx * RADIANS_PER_PIXEL;
    this.#pitch = clamp(this.#pitch + dy * RADIANS_PER_PIXEL, -MAX_PITCH, MAX_PITCH);
    this.#apply();
  }

  orbit(dx: number, dy: number): void {
    const { pivot } = this;
    this.look(dx, dy);
    this.#face(pivot);
  }

  /** Looks at the pivot from a direction. */
  viewFrom([x, y, z]: Point): void {
    const [yaw, pitch] = [Math.atan2(x, z), Math.asin(y)];
    this.orbit((this.#yaw - yaw) / RADIANS_PER_PIXEL, (pitch - this.#pitch) / RADIANS_PER_PIXEL);
  }

  pan(dx: number, dy: number): void {
    const metres = this.metresPerPixel(this.pivot);
    this.fly(-dx * metres, dy * metres, 0);
  }

  /** Multiplies its distance. Very near, it pushes the pivot on instead. */
  zoom(factor: number): void {
    const distance = Math.min(1e5, this.distance * factor);
    const travel = distance - this.distance;
    this.distance = Math.max(0.2, distance);
    this.fly(0, 0, travel);
  }

  /** By metres along its own axes. */
  fly(x: number, y: number, z: number): void {
    const { right, up, back } = this.view;
    this.eye = along(along(along(this.eye, right, x), up, y), back, z);
    this.#apply();
  }

  /** Comes near enough for a sphere to fill most of the picture. */
  frame(centre: Point, radius: number): void {
    const { width, height } = this.size;
    const halfAngle = Math.atan(this.#slope * Math.min(1, width / height));
    this.distance = (Math.max(radius, 0.05) * 1.6) / Math.sin(halfAngle);
    this.#face(centre);
  }

  /** How far in front of it a point is. */
  depthOf(place: Point): number {
    return vec3.dot(vec3.subtract(point(), this.eye, place), this.view.back);
  }

  metresPerPixel(place: Point): number {
    return (2 * this.#slope * this.depthOf(place)) / this.size.height;
  }

  /** In pixels from the top left. Only for a point in front. */
  project(place: Point): [x: number, y: number] {
    const offset = vec3.subtract(point(), place, this.eye);
    const metres = this.metresPerPixel(place);
    return [
      this.size.width / 2 + vec3.dot(offset, this.view.right) / metres,
      this.size.height / 2 - vec3.dot(offset, this.view.up) / metres,
    ];
  }

  /** The direction from the eye through a pixel. */
  rayAt(x: number, y: number): Point {
    const { right, up, back } = this.view;
    const { width, height } = this.size;
    const perPixel = (2 * this.#slope) / height;
    const aside = along(
      along(point(), right, (x - width / 2) * perPixel),
      up,
      (height / 2 - y) * perPixel,
    );
    return vec3.normalize(aside, along(aside, back, -1)) as Point;
  }

  /** Where the ray through a pixel meets a plane, if it does in front. */
  hitPlane(x: number, y: number, origin: Point, normal: Point): Point | undefined {
    const ray = this.rayAt(x, y);
    const reach =
      vec3.dot(vec3.subtract(point(), origin, this.eye), normal) / vec3.dot(ray, normal);
    return reach > 0 && reach < this.view.far ? along(this.eye, ray, reach) : undefined;
  }

  get #slope(): number {
    return Math.tan((this.view.fov * Math.PI) / 360);
  }

  #face(pivot: Point): void {
    this.eye = along(pivot, this.view.back, this.distance);
    this.#apply();
  }

  #apply(): void {
    const { view } = this;
    const [yaw, pitch] = [this.#yaw, this.#pitch];
    view.right.set([Math.cos(yaw), 0, -Math.sin(yaw)]);
    view.back.set([
      Math.sin(yaw) * Math.cos(pitch),
      Math.sin(pitch),
      Math.cos(yaw) * Math.cos(pitch),
    ]);
    vec3.cross(view.up, view.back, view.right);
    view.position.set(this.eye);
    view.near = Math.max(0.01, this.distance / 80);
    view.far = Math.max(this.#far, this.distance * 20);
    if (this.#stage) view.applyTo(this.#stage);
  }
}
