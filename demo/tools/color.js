// Colours are linear [r, g, b] from 0 to 1.
import { lrgb } from 'culori';

export function color(css) {
  const { r, g, b } = lrgb(css);
  return [r, g, b];
}

export const clamp = (value) => Math.min(1, Math.max(0, value));

export const mix = (from, to, amount) =>
  from.map((value, i) => value + (to[i] - value) * clamp(amount));

export const shade = (rgb, factor) => rgb.map((value) => value * factor);

/** The entry of a list that a number from 0 up to 1 falls on. */
export const pick = (list, fraction) => list[Math.floor(fraction * list.length)];
