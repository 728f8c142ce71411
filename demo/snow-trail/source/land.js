// The valley: a trail that climbs from the cabin to the beacon, between banks too steep to leave by.
import { encode } from 'fast-png';
import { vec2 } from 'gl-matrix';
import { clamp } from '../../tools/color.js';
import { spaceNoise } from '../../tools/random.js';

/** The terrain's `size` in index.html. */
const [WIDTH, HEIGHT] = [160, 32];
const SAMPLES = 257;

/** The x and z of each bend, which index.html also keeps clear of trees. */
export const BENDS = [
  [0, 56],
  [0, 42],
  [-9, 30],
  [-11, 18],
  [-2, 8],
  [9, 1],
  [13, -11],
  [5, -22],
  [-5, -29],
  [-6, -39],
  [0, -47],
  [0, -58],
];

export function smoothstep(from, to, value) {
  const share = clamp((value - from) / (to - from));
  return share * share * (3 - 2 * share);
}

function distanceToTrail(point) {
  const distances = BENDS.slice(1).map((to, i) => {
    const leg = vec2.subtract([], to, BENDS[i]);
    const along = vec2.dot(vec2.subtract([], point, BENDS[i]), leg) / vec2.squaredLength(leg);
    return vec2.distance(point, vec2.scaleAndAdd([], BENDS[i], leg, clamp(along)));
  });
  return Math.min(...distances);
}

/** In metres. The trail is level at the cabin (2), the hare (5) and the beacon (10). */
export function heightAt(x, z) {
  const away = distanceToTrail([x, z]);
  const climb = 2 + 3 * smoothstep(44, 10, z) + 5 * smoothstep(-4, -48, z);
  const drifts = 0.9 * spaceNoise([x, 0, z], 13) + 0.25 * spaceNoise([x, 5, z], 4.5);
  const glade = Math.min(Math.hypot(x, z - 52), Math.hypot(x, z + 57)) - 4;
  const wildness = smoothstep(2, 9, Math.min(away, glade));
  const banks = 0.6 * smoothstep(4, 18, away) + 3 * smoothstep(18, 20, away);
  const hills = smoothstep(20, 60, away) * (1 + 2 * spaceNoise([x, 9, z], 40));
  return climb + drifts * wildness + banks + hills;
}

/** A 16-bit PNG. */
export function heightmap() {
  const metres = (sample) => (sample / (SAMPLES - 1) - 0.5) * WIDTH;
  const data = Uint16Array.from({ length: SAMPLES ** 2 }, (_, i) => {
    const height = heightAt(metres(i % SAMPLES), metres(Math.floor(i / SAMPLES)));
    return Math.round((height / HEIGHT) * 0xffff);
  });
  return encode({ width: SAMPLES, height: SAMPLES, data, depth: 16, channels: 1 });
}
