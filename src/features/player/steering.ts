import type { Rotation } from '@dimforge/rapier3d-compat';
import { quat } from 'gl-matrix';
import type { NoAccess, SystemData } from '../../ecs/index.ts';
import type { Input } from '../input/components.ts';
import { setVector } from './space.ts';
import type { Settings, Wish } from './walker.ts';

export type Controls = SystemData<{ input: typeof Input }, NoAccess>['input'];

const RADIANS = Math.PI / 180;
const MAX_PITCH = 89 * RADIANS;
const SPRINT = 1.75;

const turned = [0.5, 0.5, 0.5, 0.5];
const turn = [0.5, 0.5, 0.5, 0.5];

const either = (input: Controls, a: string, b: string): number =>
  input.isDown(a) || input.isDown(b) ? 1 : 0;

function yawOf({ x, y, z, w }: Rotation): number {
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

/** Radians for each pixel that the pointer has moved in this tick. */
export function lookRate(input: Controls, { lookSpeed }: Settings): number {
  const isLooking = input.pointer.locked || input.isDown('Mouse0') || input.wasReleased('Mouse0');
  return isLooking ? lookSpeed * RADIANS : 0;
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

/** What the keys ask of a player that faces as `rotation` says. */
export function readWish(
  wish: Wish,
  input: Controls,
  settings: Settings,
  rotation: Rotation,
): void {
  const right = either(input, 'KeyD', 'ArrowRight') - either(input, 'KeyA', 'ArrowLeft');
  const back = either(input, 'KeyS', 'ArrowDown') - either(input, 'KeyW', 'ArrowUp');
  const pace = either(input, 'ShiftLeft', 'ShiftRight')
    ? (settings.sprintSpeed ?? settings.speed * SPRINT)
    : settings.speed;
  const speed = right && back ? pace * Math.SQRT1_2 : pace;
  const yaw = yawOf(rotation);
  const sin = Math.sin(yaw) * speed;
  const cos = Math.cos(yaw) * speed;
  setVector(wish.velocity, right * cos + back * sin, 0, back * cos - right * sin);
  wish.jump = input.wasPressed('Space');
}
