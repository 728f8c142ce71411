import type { Collider, Rotation, Vector } from '@dimforge/rapier3d-compat';
import type { Entity, Vector3 } from '../../core.ts';

export const UNTURNED = { x: 0, y: 0, z: 0, w: 1 };

// Fields that begin as fractions are rewritten in each tick with no garbage: see the `steady` benchmark.
export const scratchVector = (): Vector => ({ x: 0.5, y: 0.5, z: 0.5 });
export const scratchRotation = (): Rotation => ({ x: 0.5, y: 0.5, z: 0.5, w: 0.5 });

export const toVector = ([x, y, z]: readonly number[], factor = 1): Vector => ({
  x: x * factor,
  y: y * factor,
  z: z * factor,
});

export function copyVector(to: Vector, { x, y, z }: Vector): void {
  to.x = x;
  to.y = y;
  to.z = z;
}

export function copyRotation(to: Rotation, { x, y, z, w }: Rotation): void {
  to.x = x;
  to.y = y;
  to.z = z;
  to.w = w;
}

/** Adding 0 turns -0 into 0. */
export const fromVector = ({ x, y, z }: Vector, factor = 1): Vector3 => [
  x * factor + 0,
  y * factor + 0,
  z * factor + 0,
];

/** The entity whose body a collider is part of. */
export const entityOf = (collider: Collider | null | undefined): Entity | undefined =>
  collider?.parent()?.userData as Entity | undefined;
