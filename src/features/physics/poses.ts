import type { Rotation, Vector } from '@dimforge/rapier3d-compat';
import { mat3, quat, vec3 } from 'gl-matrix';
import { Hierarchy, Socket, Transform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE, doubles, isFiniteNumber, lengthAt } from '../../math/index.ts';
import { scratchRotation, scratchVector } from './vectors.ts';

/** Keeps squares and sums of coordinates finite in Rapier's 32-bit floats. */
const FURTHEST = 1e10;

const step = { linear: doubles(9), rotation: doubles(4), signs: doubles(3) };
const point = doubles(3);
const socketScale = doubles(3);

/** Turns a rotation into the one that it looks like in a mirror. */
function mirror(rotation: number[], signs: readonly number[]): void {
  rotation[0] *= signs[1] * signs[2];
  rotation[1] *= signs[0] * signs[2];
  rotation[2] *= signs[0] * signs[1];
}

/**
 * Converts between local transforms and Rapier's poses, which are in the scene's space and have no
 * scale. It works from `Transform`, since world matrices lag behind while bodies are written back.
 */
export class Poses {
  /** What `read` found. */
  readonly position: Vector = scratchVector();
  readonly rotation: Rotation = scratchRotation();
  /** The 3×3 matrix that is left without the rotation: scale, mirroring and shear. */
  readonly stretch = doubles(9);
  readonly #frame = {
    linear: doubles(9),
    origin: doubles(3),
    rotation: doubles(4),
    signs: doubles(3),
  };
  readonly #transforms;
  readonly #sockets;
  readonly #tree;

  constructor(world: World) {
    this.#transforms = world.storage(Transform);
    this.#sockets = world.storage(Socket);
    this.#tree = world.resources.get(Hierarchy);
  }

  /** False if the pose is NaN or out of reach, which the transform system reports. */
  read(index: number): boolean {
    if (!this.#compose(index)) return false;
    const { linear, origin, rotation } = this.#frame;
    const { position: p, rotation: r, stretch } = this;
    p.x = origin[0];
    p.y = origin[1];
    p.z = origin[2];
    r.x = rotation[0];
    r.y = rotation[1];
    r.z = rotation[2];
    r.w = rotation[3];
    mat3.multiply(stretch, mat3.transpose(stretch, mat3.fromQuat(stretch, rotation)), linear);
    return true;
  }

  writePosition(index: number, { x, y, z }: Vector): void {
    point[0] = x;
    point[1] = y;
    point[2] = z;
    const parent = this.#tree.parent(index);
    if (parent >= 0) {
      const { linear, origin } = this.#frame;
      if (!this.#compose(parent, index) || !mat3.invert(linear, linear)) return;
      vec3.transformMat3(point, vec3.subtract(point, point, origin), linear);
    }
    const { position } = this.#transforms.columns;
    for (let i = 0; i < 3; i++) position[index * 3 + i] = point[i];
    this.#transforms.markModified(index);
  }

  writeRotation(index: number, { x, y, z, w }: Rotation): void {
    const parent = this.#tree.parent(index);
    if (parent >= 0 && !this.#compose(parent, index)) return;
    const local = step.rotation;
    local[0] = x;
    local[1] = y;
    local[2] = z;
    local[3] = w;
    if (parent >= 0) {
      const { rotation, signs } = this.#frame;
      quat.multiply(local, quat.conjugate(rotation, rotation), local);
      mirror(local, signs);
    }
    const { rotation } = this.#transforms.columns;
    for (let i = 0; i < 4; i++) rotation[index * 4 + i] = local[i];
    this.#transforms.markModified(index);
  }

  /** With a `child`, it gives the space that the child's own transform is in. */
  #compose(index: number, child = -1): boolean {
    const { position, rotation, scale } = this.#transforms.columns;
    const frame = this.#frame;
    mat3.identity(frame.linear);
    vec3.zero(frame.origin);
    quat.identity(frame.rotation);
    vec3.set(frame.signs, 1, 1, 1);
    if (child >= 0) this.#passSocket(child);
    for (let at = index; at >= 0; at = this.#tree.parent(at)) {
      for (let i = 0; i < 4; i++) step.rotation[i] = rotation[at * 4 + i];
      mat3.fromQuat(step.linear, quat.normalize(step.rotation, step.rotation));
      for (let i = 0; i < 9; i++) step.linear[i] *= scale[at * 3 + Math.floor(i / 3)];
      mat3.multiply(frame.linear, step.linear, frame.linear);
      vec3.transformMat3(frame.origin, frame.origin, step.linear);
      for (let i = 0; i < 3; i++) {
        frame.origin[i] += position[at * 3 + i];
        step.signs[i] = scale[at * 3 + i] < 0 ? -1 : 1;
        frame.signs[i] *= step.signs[i];
      }
      mirror(frame.rotation, step.signs);
      quat.multiply(frame.rotation, step.rotation, frame.rotation);
      this.#passSocket(at);
    }
    // A transform that was inserted as zeros has no rotation to normalise.
    if (quat.squaredLength(frame.rotation) === 0) quat.identity(frame.rotation);
    const determinant = mat3.determinant(frame.linear);
    return vec3.squaredLength(frame.origin) < FURTHEST ** 2 && isFiniteNumber(determinant);
  }

  /** Takes the frame through the node of a model that an entity is attached to, if any. */
  #passSocket(index: number): void {
    if (!this.#sockets.containsIndex(index)) return;
    const { linear, origin, rotation } = this.#frame;
    const { matrix } = this.#sockets.columns;
    const at = index * AFFINE;
    for (let i = 0; i < 9; i++) step.linear[i] = matrix[at + i];
    const handedness = mat3.determinant(step.linear) < 0 ? -1 : 1;
    for (let i = 0; i < 3; i++) socketScale[i] = handedness * lengthAt(matrix, at + i * 3);
    for (let i = 0; i < 9; i++) step.linear[i] /= socketScale[Math.floor(i / 3)] || 1;
    quat.normalize(step.rotation, quat.fromMat3(step.rotation, step.linear));
    // Rebuilt without the noise of 32-bit floats, which would reshape the collider in every tick.
    mat3.fromQuat(step.linear, step.rotation);
    for (let i = 0; i < 9; i++)
      step.linear[i] *= Math.round(socketScale[Math.floor(i / 3)] * 1e4) / 1e4;
    mat3.multiply(linear, step.linear, linear);
    vec3.transformMat3(origin, origin, step.linear);
    for (let i = 0; i < 3; i++) origin[i] += matrix[at + 9 + i];
    quat.multiply(rotation, step.rotation, rotation);
  }
}
