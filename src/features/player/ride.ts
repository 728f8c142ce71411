import type { RigidBody } from '@dimforge/rapier3d-compat';
import { quat, vec3 } from 'gl-matrix';
import { doubles } from '../../math/index.ts';
import type { Capsule } from './capsule.ts';
import { setVector, vector } from './space.ts';

const origin = vector();
const rotation = { x: 0.5, y: 0.5, z: 0.5, w: 0.5 };
const turn = doubles(4);
const ahead = doubles(3);
const point = doubles(3);

/** Keeps a capsule on its spot of a kinematic platform. */
export class Ride {
  /** How far the last `carry` moved the spot, and by how many radians it turned it. */
  readonly shift = vector();
  yaw = 0;
  #platform: RigidBody | undefined;
  /** The capsule's feet, in the platform's space. */
  readonly #spot = doubles(3);
  /** The scene's +Z, in the same space. */
  readonly #south = doubles(3);

  /** Remembers where the capsule stands, if it is on something that can carry it. */
  board(capsule: Capsule, ground: RigidBody | null | undefined): void {
    this.#platform = ground?.isKinematic() ? ground : undefined;
    if (!this.#platform) return;
    this.#locate(this.#platform, capsule);
    vec3.transformQuat(this.#spot, point, quat.conjugate(turn, turn));
    vec3.transformQuat(this.#south, vec3.set(ahead, 0, 0, 1), turn);
  }

  leave(): void {
    this.#platform = undefined;
  }

  /** Moves the capsule as far as its spot has moved since `board`. */
  carry(capsule: Capsule): void {
    const platform = this.#platform;
    setVector(this.shift, 0, 0, (this.yaw = 0));
    if (!platform?.isValid()) return;
    this.#locate(platform, capsule);
    vec3.transformQuat(ahead, this.#south, turn);
    if (Math.abs(ahead[0]) > 1e-6) this.yaw = Math.atan2(ahead[0], ahead[2]);
    const spot = vec3.transformQuat(this.#spot, this.#spot, turn);
    vec3.subtract(point, spot, point);
    if (vec3.squaredLength(point) < 1e-10) return;
    setVector(this.shift, point[0], point[1], point[2]);
    capsule.ignored = platform;
    capsule.slide(point[0], point[1], point[2]);
    capsule.ignored = null;
  }

  #locate(platform: RigidBody, { position, shape }: Capsule): void {
    const { x, y, z, w } = platform.rotation(rotation);
    quat.normalize(turn, quat.set(turn, x, y, z, w));
    platform.translation(origin);
    const feet = position.y - shape.halfHeight - shape.radius;
    vec3.set(point, position.x - origin.x, feet - origin.y, position.z - origin.z);
  }
}
