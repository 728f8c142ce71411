import { mat4 } from 'gl-matrix';
import { isFiniteNumber } from '../math/numbers.ts';

/** The place and the lens that a scene is drawn with. */
export interface RenderCamera {
  /** From camera to world: orthonormal x, y and z axes, then the position. It looks down −Z. */
  matrix: Float32Array;
  /** Vertical, in degrees. */
  fov: number;
  /** The least distance that is drawn, in metres. */
  near: number;
  /** The greatest. */
  far: number;
  /** Above 0, the view is orthographic and this is its full height. */
  height: number;
}

const projection = new Float32Array(16);

/** The matrices and measures of a camera for one picture. It is overwritten for each frame. */
export class View {
  /** From the camera's space to the scene's. Like the other matrices, it is 4×4 by columns. */
  readonly toWorld = new Float32Array(16);
  /** From the scene's space to the camera's. */
  readonly toView = new Float32Array(16);
  /** From the scene's space to clip space, whose depth goes from 0 to 1. */
  readonly viewProjection = new Float32Array(16);
  /** The camera's X axis, in the scene's space. */
  readonly right = this.toWorld.subarray(0, 3);
  /** Its Y axis. */
  readonly up = this.toWorld.subarray(4, 7);
  /** Its Z axis, which points away from what it sees. */
  readonly back = this.toWorld.subarray(8, 11);
  /** Its place. */
  readonly position = this.toWorld.subarray(12, 15);
  /** Whether its rays are parallel. */
  orthographic = false;
  /** Half the view's width: at any depth if it is orthographic, and otherwise at depth 1. */
  halfWidth = 1;
  /** Half the view's height, likewise. */
  halfHeight = 1;
  /** Of the picture, in pixels. */
  pixelWidth = 1;
  /** Of the picture, in pixels. */
  pixelHeight = 1;
  /** The least distance that is drawn, in metres. */
  near = 0.1;
  /** The greatest. */
  far = 1000;

  /** @internal Returns false if the camera's numbers give no picture. */
  set(
    { matrix, fov, near, far, height }: RenderCamera,
    picture: { readonly width: number; readonly height: number },
  ): boolean {
    const aspect = picture.width / picture.height;
    const { toWorld, toView, viewProjection } = this;
    for (let i = 0; i < 12; i++) toWorld[i + Math.floor(i / 3)] = matrix[i];
    toWorld[15] = 1;
    this.pixelWidth = picture.width;
    this.pixelHeight = picture.height;
    this.near = near;
    this.far = Math.min(far, 1e9);
    this.orthographic = height > 0;
    const y = (this.halfHeight = height > 0 ? height / 2 : Math.tan((fov * Math.PI) / 360));
    const x = (this.halfWidth = y * aspect);
    if (height > 0) mat4.orthoZO(projection, -x, x, -y, y, near, this.far);
    else mat4.perspectiveZO(projection, (fov * Math.PI) / 180, aspect, near, this.far);
    if (!mat4.invert(toView, toWorld)) return false;
    mat4.multiply(viewProjection, projection, toView);
    for (let i = 0; i < 16; i++) if (!isFiniteNumber(viewProjection[i])) return false;
    return true;
  }
}
