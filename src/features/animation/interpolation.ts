// Fractions travel in objects here: one passed as an argument is allocated, unless the call is inlined.
import type { Track } from './tracks.ts';

/** A moment between two keys. */
export interface Span {
  from: number;
  to: number;
  /** From 0 to 1. */
  amount: number;
  seconds: number;
}

/** Up to 16° apart, a normalised straight line is within a hundredth of a degree of the arc. */
const NEARLY_PARALLEL = 0.99;

function normalize(out: Float64Array, at: number): void {
  const length = Math.sqrt(out[at] ** 2 + out[at + 1] ** 2 + out[at + 2] ** 2 + out[at + 3] ** 2);
  if (length === 0) out[at + 3] = 1;
  else for (let i = at; i < at + 4; i++) out[i] /= length;
}

/** Turns the quaternion at `out[at]` towards that at `goal[goalAt]`, the short way round. */
export function slerp(
  out: Float64Array,
  at: number,
  goal: Float32Array | Float64Array,
  goalAt: number,
  { amount }: { readonly amount: number },
): void {
  const x = goal[goalAt];
  const y = goal[goalAt + 1];
  const z = goal[goalAt + 2];
  const w = goal[goalAt + 3];
  const cosine = out[at] * x + out[at + 1] * y + out[at + 2] * z + out[at + 3] * w;
  let keep = 1 - amount;
  let take = amount;
  if (Math.abs(cosine) < NEARLY_PARALLEL) {
    const angle = Math.acos(Math.abs(cosine));
    keep = Math.sin(keep * angle);
    take = Math.sin(take * angle);
  }
  if (cosine < 0) take = -take;
  out[at] = out[at] * keep + x * take;
  out[at + 1] = out[at + 1] * keep + y * take;
  out[at + 2] = out[at + 2] * keep + z * take;
  out[at + 3] = out[at + 3] * keep + w * take;
  normalize(out, at);
}

/** A Hermite spline. Each key is an in-tangent, a value and an out-tangent. */
function interpolateCubic(out: Float64Array, track: Track, span: Span): void {
  const { start, width, keys } = track;
  const { amount: t, seconds } = span;
  const from = (span.from * 3 + 1) * width;
  const to = (span.to * 3 + 1) * width;
  const arrived = t * t * (3 - 2 * t);
  const leaving = t * (1 - t) * (1 - t) * seconds;
  const arriving = t * t * (t - 1) * seconds;
  for (let i = 0; i < width; i++) {
    const ends = keys[from + i] * (1 - arrived) + keys[to + i] * arrived;
    out[start + i] = ends + keys[from + width + i] * leaving + keys[to - width + i] * arriving;
  }
  if (track.isRotation) normalize(out, start);
}

export function interpolate(out: Float64Array, track: Track, span: Span): void {
  const { start, width, keys, interpolation } = track;
  if (interpolation === 'cubic') return interpolateCubic(out, track, span);
  const from = span.from * width;
  const to = span.to * width;
  for (let i = 0; i < width; i++) out[start + i] = keys[from + i];
  if (interpolation === 'step') return;
  if (track.isRotation) return slerp(out, start, keys, to, span);
  for (let i = 0; i < width; i++) out[start + i] += (keys[to + i] - keys[from + i]) * span.amount;
}
