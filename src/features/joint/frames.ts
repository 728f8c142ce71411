// A frame is seven numbers: a position, then a quaternion.
import { quat, vec3 } from 'gl-matrix';
import type { SceneSimulation } from '../physics/components.ts';

export const SCENE_FRAME = [0, 0, 0, 0, 0, 0, 1];

/** Where an entity is in the scene, unless its transform is unusable. */
export function frameOf({ poses }: SceneSimulation, index: number): number[] | undefined {
  if (!poses.read(index)) return undefined;
  const { position: p, rotation: r } = poses;
  return [p.x, p.y, p.z, r.x, r.y, r.z, r.w];
}

/** Turns a frame so that its x, which Rapier's joints work on, lies along one of its own axes. */
export function alongAxis(frame: readonly number[], axis: readonly number[]): number[] {
  const turn = quat.rotationTo([], [1, 0, 0], vec3.normalize([], axis));
  return [...frame.slice(0, 3), ...Array.from(quat.multiply(turn, frame.slice(3), turn))];
}

export function relativeTo(body: readonly number[], frame: readonly number[]): number[] {
  const back = quat.conjugate([], body.slice(3));
  const position = vec3.transformQuat([], vec3.subtract([], frame, body), back);
  return [...Array.from(position), ...Array.from(quat.multiply([], back, frame.slice(3)))];
}

export const isSameFrame = (a: readonly number[], b: readonly number[]): boolean =>
  a.every((value, i) => Math.abs(value - b[i]) < 1e-4);
