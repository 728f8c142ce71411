import type { GroundSurface } from '../terrain/components.ts';
import type { ScatterSettings } from './components.ts';

/** For each copy: x, y and z, its yaw in radians, and its scale. */
export const SPOT = 5;

/** In metres: the side of the area where there is no terrain. */
const USUAL_SIDE = 50;
/** How many places are tried for each copy before the area counts as full. */
const TRIES = 20;
/** In metres: how far apart the heights are that give a slope. */
const SLOPE_STEP = 0.25;

/** A strip that stays free, in the scene's space. */
export interface FreeStrip {
  readonly from: readonly [x: number, z: number];
  readonly to: readonly [x: number, z: number];
  readonly radius: number;
}

export interface Site {
  readonly origin: readonly [x: number, y: number, z: number];
  /** With none, the ground is level with the origin. */
  readonly grounds: readonly GroundSurface[];
  readonly free: readonly FreeStrip[];
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

function covers({ from, to, radius }: FreeStrip, x: number, z: number): boolean {
  const dx = to[0] - from[0];
  const dz = to[1] - from[1];
  const along = ((x - from[0]) * dx + (z - from[1]) * dz) / (dx * dx + dz * dz) || 0;
  const share = Math.min(1, Math.max(0, along));
  return (x - from[0] - dx * share) ** 2 + (z - from[1] - dz * share) ** 2 < radius ** 2;
}

/** Of the highest ground, or NaN. */
function heightAt({ origin, grounds }: Site, x: number, z: number): number {
  let highest = grounds.length > 0 ? NaN : origin[1];
  for (const ground of grounds) {
    const height = ground.heightAt(x, z);
    if (height > highest || Number.isNaN(highest)) highest = height;
  }
  return highest;
}

/** In degrees. */
function slopeAt(site: Site, x: number, y: number, z: number): number {
  // At an edge, only one side has ground.
  const rise = (dx: number, dz: number): number =>
    heightAt(site, x + dx, z + dz) - y || y - heightAt(site, x - dx, z - dz) || 0;
  const gradient = Math.hypot(rise(SLOPE_STEP, 0), rise(0, SLOPE_STEP)) / SLOPE_STEP;
  return (Math.atan(gradient) * 180) / Math.PI;
}

/** The least and the greatest x, or with `axis` 1, z. */
function rangeOf({ area }: ScatterSettings, { origin, grounds }: Site, axis: 0 | 1): number[] {
  const half = (area?.[axis] ?? (grounds.length > 0 ? Infinity : USUAL_SIDE)) / 2;
  const asked = [origin[axis * 2] - half, origin[axis * 2] + half];
  if (grounds.length === 0) return asked;
  return [
    Math.max(asked[0], Math.min(...grounds.map(({ min }) => min[axis]))),
    Math.min(asked[1], Math.max(...grounds.map(({ max }) => max[axis]))),
  ];
}

/** Returns a function that takes a point unless it is within `spacing` of one that it has taken. */
function spacer(spacing: number): (x: number, z: number) => boolean {
  const cells = new Map<number, number[]>();
  const keyOf = (column: number, row: number): number => ((column & 0x7fff) << 15) | (row & 0x7fff);
  return (x, z) => {
    if (spacing === 0) return true;
    const [column, row] = [Math.floor(x / spacing), Math.floor(z / spacing)];
    for (let i = 0; i < 9; i++) {
      const near = cells.get(keyOf(column + (i % 3) - 1, row + Math.floor(i / 3) - 1));
      for (let at = 0; near && at < near.length; at += 2) {
        if ((near[at] - x) ** 2 + (near[at + 1] - z) ** 2 < spacing ** 2) return false;
      }
    }
    cells.set(keyOf(column, row), [...(cells.get(keyOf(column, row)) ?? []), x, z]);
    return true;
  };
}

/**
 * Finds places for up to `count` copies. Each try has its own random numbers, so a new clearing
 * or a higher count leaves the other copies where they were.
 */
export function findSpots(settings: ScatterSettings, site: Site): Float32Array {
  const { scale, yaw, maxSlope, sink } = settings;
  const count = Math.floor(settings.count);
  const seed = scramble(Math.floor(settings.seed) + scramble((settings.seed % 1) * 2 ** 30));
  const [left, right] = rangeOf(settings, site, 0);
  const [near, far] = rangeOf(settings, site, 1);
  const spots = new Float32Array(count * SPOT);
  const takes = spacer(settings.spacing);
  const tries = left <= right && near <= far ? Math.max(1000, count * TRIES) : 0;
  let placed = 0;
  for (let attempt = 0; attempt < tries && placed < count; attempt++) {
    const chance = (draw: number): number =>
      scramble(seed ^ scramble(attempt * 4 + draw)) / 2 ** 32;
    const x = left + (right - left) * chance(0);
    const z = near + (far - near) * chance(1);
    const y = heightAt(site, x, z);
    if (!Number.isFinite(y) || site.free.some((strip) => covers(strip, x, z))) continue;
    if ((maxSlope < 90 && slopeAt(site, x, y, z) > maxSlope) || !takes(x, z)) continue;
    const angle = ((chance(2) - 0.5) * yaw * Math.PI) / 180;
    const size = scale[0] + (scale[1] - scale[0]) * chance(3);
    spots.set([x, y - sink, z, angle, size], placed++ * SPOT);
  }
  return spots.slice(0, placed * SPOT);
}
