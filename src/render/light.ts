import { isFiniteNumber } from '../math/numbers.ts';

/** Units are those of KHR_lights_punctual. After changing a field, call the scene's `touch()`. */
export interface Light {
  /** A directional light has no position, and a point light no direction. */
  type: 'directional' | 'point' | 'spot';
  /** Linear. */
  color: [number, number, number];
  /** In lux for a directional light, and otherwise in candela. */
  intensity: number;
  /** 0 for no limit. */
  range: number;
  /** In degrees from the axis, as is `outerAngle`. */
  innerAngle: number;
  /** Where a spot ends. */
  outerAngle: number;
  /** Whether it casts shadows. */
  shadows: boolean;
  /** In the scene's space. */
  position: Float32Array;
  /** Where the light travels. */
  direction: Float32Array;
}

/** A white directional light that shines along −Z. Add it to a scene's `lights`. */
export function createLight(): Light {
  return {
    type: 'directional',
    color: [1, 1, 1],
    intensity: 1,
    range: 0,
    innerAngle: 0,
    outerAngle: 45,
    shadows: false,
    position: new Float32Array(3),
    direction: Float32Array.of(0, 0, -1),
  };
}

/** Shines on a scene that has no light of its own. */
export const defaultSun: Readonly<Light> = {
  ...createLight(),
  color: [1, 0.94, 0.84],
  intensity: 2.7,
  shadows: true,
  direction: Float32Array.of(-0.57, -0.72, -0.4),
};

/** False for a light that is off, or whose numbers must not reach the GPU. */
export function shines({ type, color, intensity, position, direction }: Light): boolean {
  const aim = Math.abs(direction[0]) + Math.abs(direction[1]) + Math.abs(direction[2]);
  const power = intensity * (color[0] + color[1] + color[2]);
  const finite = isFiniteNumber(power + aim + position[0] + position[1] + position[2]);
  return finite && power > 0 && (aim > 0 || type === 'point');
}

/** Writes its colour times its intensity. */
export function writeRadiance(to: Float32Array, at: number, { color, intensity }: Light): void {
  for (let i = 0; i < 3; i++) to[at + i] = color[i] * intensity;
}

/** Writes the unit vector along which it travels, or with a `sign` of -1 the one towards it. */
export function writeDirection(
  to: Float32Array,
  at: number,
  { direction }: Light,
  sign: 1 | -1,
): void {
  const length = Math.sqrt(direction[0] ** 2 + direction[1] ** 2 + direction[2] ** 2);
  for (let i = 0; i < 3; i++) to[at + i] = (sign * direction[i]) / length;
}

export function hasLocalLights(lights: readonly Light[]): boolean {
  for (let i = 0; i < lights.length; i++) if (lights[i].type !== 'directional') return true;
  return false;
}
