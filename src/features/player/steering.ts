import type { Rotation } from '@dimforge/rapier3d-compat';
import { quat } from 'gl-matrix';
import { doubles, RADIANS } from '../../math/index.ts';
import { setVector } from './space.ts';

const MAX_PITCH = 89 * RADIANS;

const turned = doubles(4);
const turn = doubles(4);

export function yawOf({ x, y, z, w }: Rotation): number {
  return Math.atan2(2 * (x * z + w * y), w * w - x * x - y * y + z * z);
}

/** Turns `rotation` about an axis of the scene. */
function rotate(rotation: Rotation, x: number, y: number, z: number, angle: number): void {
  const sin = Math.sin(angle / 2);
  quat.set(turn, x * sin, y * sin, z * sin, Math.cos(angle / 2));
  quat.multiply(turned, turn, quat.set(turned, rotation.x, rotation.y, rotation.z, rotation.w));
  setVector(rotation, turned[0], turned[1], turned[2]);
  rotation.w = turned[3];
}

export function addYaw(rotation: Rotation, angle: number): void {
  rotate(rotation, 0, 1, 0, angle);
}

/** Stops just short of straight up and straight down. */
export function addPitch(rotation: Rotation, angle: number): void {
  const { x, y, z, w } = rotation;
  const pitch = Math.asin(Math.max(-1, Math.min(1, 2 * (w * x - y * z))));
  const wanted = Math.max(-MAX_PITCH, Math.min(MAX_PITCH, pitch + angle));
  // Looking straight up or down, only the right-hand axis still shows the heading.
  const isVertical = Math.cos(pitch) < 1e-4;
  const yaw = isVertical
    ? Math.atan2(2 * (w * y - x * z), 1 - 2 * (y * y + z * z))
    : yawOf(rotation);
  rotate(rotation, Math.cos(yaw), 0, -Math.sin(yaw), wanted - pitch);
}
