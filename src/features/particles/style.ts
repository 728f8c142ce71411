import { makeFinite, RADIANS } from '../../math/index.ts';
import { MAX_COLORS, type ParticleSettings } from './components.ts';

// The `Emitter` struct of particles.wgsl, in floats. What changes with the frame comes first.
export const TIME_AT = 0;
export const ROWS_AT = 1;
export const TEXTURED_AT = 2;
const SETTINGS_AT = 4;
const COLORS_AT = 28;
export const STYLE_FLOATS = COLORS_AT + MAX_COLORS * 4;

const WHITE = [1, 1, 1, 1];
const FADING = [WHITE, WHITE, [1, 1, 1, 0]];
const AROUND_CAMERA = [24, 16, 24];

/** Writes the `Emitter` struct of particles.wgsl, from its settings on. */
export function packStyle(out: Float32Array, settings: ParticleSettings): void {
  const { lifetime, speed, size, gravity, wind, followCamera, intensity } = settings;
  const given = settings.colors.slice(0, MAX_COLORS);
  const colors = given.length > 0 ? given : followCamera ? [WHITE] : FADING;
  const area = settings.area ?? (followCamera ? AROUND_CAMERA : [0, 0, 0]);
  const values = [
    [lifetime, speed],
    [size, settings.growth, Math.cos(settings.cone * RADIANS)],
    [area.map((extent) => Math.max(extent, followCamera ? 0.01 : 0)), followCamera ? 1 : 0],
    [gravity, settings.drag],
    [wind, settings.flutter],
    [settings.turnSpeed * RADIANS, colors.length, settings.seed % 2 ** 24],
    settings.blend === 'add' ? 1 : 0,
    // Multiplied by alpha, so that fading to `transparent` does not pass through grey.
    colors.map(([r, g, b, a]) => [r * a * intensity, g * a * intensity, b * a * intensity, a]),
  ];
  out.set(values.flat(2), SETTINGS_AT);
  makeFinite(out);
}
