import { mat3, mat4, quat, vec3 } from 'gl-matrix';
import { Hierarchy, Socket, Transform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE, doubles, isFiniteNumber, lengthAt } from '../../math/index.ts';

const matrix = doubles(16);
const step = doubles(16);
const axes = doubles(9);
const position = doubles(3);
const rotation = doubles(4);
const turn = doubles(4);
const scale = doubles(3);

function take(out: number[], column: ArrayLike<number>, index: number): number[] {
  for (let i = 0; i < out.length; i++) out[i] = column[index * out.length + i];
  return out;
}

/** Tells whether it made a difference beyond rounding. A still scene is not drawn again. */
function put(column: Float64Array, index: number, values: readonly number[]): boolean {
  const at = index * values.length;
  let difference = 0;
  for (let i = 0; i < values.length; i++) difference += Math.abs(column[at + i] - values[i]);
  if (!(difference > 1e-9)) return false;
  for (let i = 0; i < values.length; i++) column[at + i] = values[i];
  return true;
}

/** The rotation of `matrix`. gl-matrix's own way allocates, as the `steady` benchmark shows. */
function takeTurn(): number[] {
  mat3.fromMat4(axes, matrix);
  for (let at = 0; at < 9; at += 3) {
    const length = lengthAt(axes, at);
    for (let i = at; i < at + 3; i++) axes[i] /= length;
  }
  quat.normalize(turn, quat.fromMat3(turn, axes));
  return turn;
}

/** In radians. */
export interface Angles {
  yaw: number;
  pitch: number;
}

/** Reads and writes places in the scene in the middle of a tick, when world matrices lag behind. */
export class Placement implements Angles {
  /** What `read` found. */
  readonly position = doubles(3);
  yaw = 0.5;
  pitch = 0.5;
  readonly #transforms;
  readonly #sockets;
  readonly #tree;

  constructor(scene: World) {
    this.#transforms = scene.storage(Transform);
    this.#sockets = scene.storage(Socket);
    this.#tree = scene.resources.get(Hierarchy);
  }

  /** False if it is nowhere, as after a NaN. */
  read(index: number): boolean {
    this.#compose(index);
    mat4.getTranslation(this.position, matrix);
    this.yaw = Math.atan2(-matrix[2], matrix[0]);
    this.pitch = Math.atan2(-matrix[9], Math.sqrt(matrix[8] ** 2 + matrix[10] ** 2));
    return vec3.length(this.position) < 1e10 && isFiniteNumber(this.yaw + this.pitch);
  }

  write(index: number, place: readonly number[], { yaw, pitch }: Angles): void {
    this.#compose(this.#tree.parent(index));
    // Yaw, then pitch.
    rotation[0] = Math.cos(yaw / 2) * Math.sin(pitch / 2);
    rotation[1] = Math.sin(yaw / 2) * Math.cos(pitch / 2);
    rotation[2] = -Math.sin(yaw / 2) * Math.sin(pitch / 2);
    rotation[3] = Math.cos(yaw / 2) * Math.cos(pitch / 2);
    quat.multiply(turn, quat.conjugate(turn, takeTurn()), rotation);
    if (!mat4.invert(matrix, matrix)) return;
    vec3.transformMat4(position, place, matrix);
    const { columns } = this.#transforms;
    const hasMoved = put(columns.position, index, position);
    if (put(columns.rotation, index, turn) || hasMoved) this.#transforms.markModified(index);
  }

  #compose(index: number): void {
    const { columns } = this.#transforms;
    mat4.identity(matrix);
    for (let at = index; at >= 0; at = this.#tree.parent(at)) {
      take(position, columns.position, at);
      take(rotation, columns.rotation, at);
      mat4.fromRotationTranslationScale(step, rotation, position, take(scale, columns.scale, at));
      mat4.multiply(matrix, step, matrix);
      if (!this.#sockets.containsIndex(at)) continue;
      const socket = this.#sockets.columns.matrix;
      for (let i = 0; i < AFFINE; i++) step[i + Math.floor(i / 3)] = socket[at * AFFINE + i];
      mat4.multiply(matrix, step, matrix);
    }
  }
}
