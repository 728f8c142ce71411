import { mat3, vec3 } from 'gl-matrix';
import { doubles } from '../../math/index.ts';

const edge1 = doubles(3);
const edge2 = doubles(3);
const across = doubles(3);
const offset = doubles(3);
const face = doubles(3);
const inverse = doubles(9);

/** A ray that `far` cuts short at the nearest hit so far. */
export class Ray {
  readonly origin = doubles(3);
  readonly direction = doubles(3);
  /** Of the surface at `far`, and of any length. */
  readonly normal = doubles(3);
  far = 0.5;
  /** Whether the backs of triangles are drawn. */
  hitsBacks = false;

  /** Becomes `ray` as seen from within a transform. Distances along the two stay the same. */
  enter(ray: Ray, matrix: Float32Array): boolean {
    if (!mat3.invert(inverse, matrix)) return false;
    for (let i = 0; i < 3; i++) offset[i] = ray.origin[i] - matrix[9 + i];
    vec3.transformMat3(this.origin, offset, inverse);
    vec3.transformMat3(this.direction, ray.direction, inverse);
    this.far = ray.far;
    return true;
  }

  /** Hands a nearer hit back to the ray that it last entered from, and tells if there was one. */
  leave(ray: Ray): boolean {
    if (!(this.far < ray.far)) return false;
    ray.far = this.far;
    vec3.transformMat3(ray.normal, this.normal, mat3.transpose(inverse, inverse));
    return true;
  }

  meetsBox(box: ArrayLike<number>): boolean {
    let near = 0;
    let { far } = this;
    for (let i = 0; i < 3; i++) {
      const a = (box[i] - this.origin[i]) / this.direction[i];
      const b = (box[i + 3] - this.origin[i]) / this.direction[i];
      // A ray that runs along a side gives NaN, which narrows nothing.
      if (Math.min(a, b) > near) near = Math.min(a, b);
      if (Math.max(a, b) < far) far = Math.max(a, b);
    }
    return near <= far * (1 + 1e-9);
  }

  /** `a`, `b` and `c` are where the corners begin in `points`. */
  hitTriangle(points: Float32Array, a: number, b: number, c: number): void {
    const { origin, direction } = this;
    for (let i = 0; i < 3; i++) {
      edge1[i] = points[b + i] - points[a + i];
      edge2[i] = points[c + i] - points[a + i];
      offset[i] = origin[i] - points[a + i];
    }
    const facing = -vec3.dot(direction, vec3.cross(face, edge1, edge2));
    if (!(facing > 0 || (this.hitsBacks && facing < 0))) return;
    vec3.cross(across, offset, direction);
    const u = vec3.dot(edge2, across) / facing;
    const v = -vec3.dot(edge1, across) / facing;
    const distance = vec3.dot(offset, face) / facing;
    // The margin closes the seam between two triangles.
    if (!(u >= -1e-7 && v >= -1e-7 && u + v <= 1 + 1e-7)) return;
    if (!(distance >= 0 && distance < this.far)) return;
    this.far = distance;
    vec3.scale(this.normal, face, Math.sign(facing));
  }
}
