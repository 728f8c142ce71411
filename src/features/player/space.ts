import { QueryFilterFlags, type Vector } from '@dimforge/rapier3d-compat';

export const UPRIGHT = { x: 0, y: 0, z: 0, w: 1 };
export const SOLIDS = QueryFilterFlags.EXCLUDE_SENSORS;

/** The distance that a character keeps from what it meets. */
export const SKIN = 0.01;
/** Standing clear of the controller's skin, it never meets a flat floor, and so cannot snag. */
export const HOVER = 2 * SKIN;

/** Fields that begin as fractions are rewritten with no garbage: see the `steady` benchmark. */
export const vector = (): Vector => ({ x: 0.5, y: 0.5, z: 0.5 });

export function setVector(out: Vector, x: number, y: number, z: number): Vector {
  out.x = x;
  out.y = y;
  out.z = z;
  return out;
}

export const copyVector = (out: Vector, { x, y, z }: Vector): Vector => setVector(out, x, y, z);
