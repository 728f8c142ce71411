import { type Field, type FieldOptions, Rejection, withDefault } from '../field.ts';
import { RADIANS } from '../../math/numbers.ts';
import { parseVector, type Vector3 } from './vector.ts';

/** Writes at `at` the quaternion that turns by yaw, then pitch, then roll. */
export function writeQuaternion(
  out: Record<number, number>,
  at: number,
  degrees: readonly number[],
): void {
  const half = RADIANS / 2;
  const sx = Math.sin(degrees[0] * half);
  const sy = Math.sin(degrees[1] * half);
  const sz = Math.sin(degrees[2] * half);
  const cx = Math.cos(degrees[0] * half);
  const cy = Math.cos(degrees[1] * half);
  const cz = Math.cos(degrees[2] * half);
  out[at] = sx * cy * cz + cx * sy * sz;
  out[at + 1] = cx * sy * cz - sx * cy * sz;
  out[at + 2] = cx * cy * sz - sx * sy * cz;
  out[at + 3] = cx * cy * cz + sx * sy * sz;
}

export function quaternionOf(degrees: readonly number[]): number[] {
  const quaternion = [0, 0, 0, 1];
  writeQuaternion(quaternion, 0, degrees);
  return quaternion;
}

/** Pitch from -90 to 90, yaw and roll from -180 to 180. */
export function anglesOf([x, y, z, w]: readonly number[]): Vector3 {
  const sinPitch = 2 * (w * x - y * z);
  const sinYaw = 2 * (x * z + w * y);
  const cosYaw = w * w - x * x - y * y + z * z;
  const cosPitch = Math.hypot(sinYaw, cosYaw);
  // Straight up or down, yaw and roll turn about one axis, so yaw takes it all.
  const upright = cosPitch < 1e-7;
  const radians = [
    Math.atan2(sinPitch, cosPitch),
    upright
      ? Math.atan2(2 * (w * y - x * z), w * w + x * x - y * y - z * z)
      : Math.atan2(sinYaw, cosYaw),
    upright ? 0 : Math.atan2(2 * (x * y + w * z), w * w - x * x + y * y - z * z),
  ];
  // Rounding hides the conversion's noise, and adding 0 turns -0 into 0.
  return radians.map((angle) => Math.round((angle / RADIANS) * 1e6) / 1e6 + 0) as Vector3;
}

/** Written as pitch, yaw and roll in degrees; stored as a quaternion. */
export function rotation(
  options: FieldOptions & { default?: readonly number[] } = {},
): Field<readonly number[], Vector3> {
  return withDefault<readonly number[], Vector3>(
    {
      unit: '°',
      ...options,
      kind: 'rotation',
      typeName: '[number, number, number]',
      accepts: 'three numbers: pitch, yaw and roll in degrees',
      width: 4,
      parse(input) {
        const angles = parseVector(input, 3);
        return angles instanceof Rejection ? angles : quaternionOf(angles);
      },
      toValue: anglesOf,
    },
    options.default ?? [0, 0, 0],
  );
}
