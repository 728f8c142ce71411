// Fractions travel in objects here: one passed as an argument is allocated, unless the call is
// inlined, as the `steady` benchmark shows.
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
export const NEARLY_PARALLEL = 0.99;

export function normalize(out: Float64Array, at: number): void {
  const length = Math.sqrt(out[at] ** 2 + out[at + 1] ** 2 + out[at + 2] ** 2 + out[at + 3] ** 2);
  if (length === 0) out[at + 3] = 1;
  else for (let i = at; i < at + 4; i++) out[i] /= length;
}

type Floats = Float32Array | Float64Array;

/** Writes at `out[at]` a rotation between the unit quaternions at `a[aAt]` and `b[bAt]`, the short way round. */
export function slerp(
  out: Float64Array,
  at: number,
  a: Floats,
  aAt: number,
  b: Floats,
  bAt: number,
  { amount }: { readonly amount: number },
): void {
  const ax = a[aAt];
  const ay = a[aAt + 1];
  const az = a[aAt + 2];
  const aw = a[aAt + 3];
  const bx = b[bAt];
  const by = b[bAt + 1];
  const bz = b[bAt + 2];
  const bw = b[bAt + 3];
  const cosine = ax * bx + ay * by + az * bz + aw * bw;
  let keep = 1 - amount;
  let take = amount;
  if (Math.abs(cosine) < NEARLY_PARALLEL) {
    const angle = Math.acos(Math.abs(cosine));
    keep = Math.sin(keep * angle);
    take = Math.sin(take * angle);
  }
  if (cosine < 0) take = -take;
  out[at] = ax * keep + bx * take;
  out[at + 1] = ay * keep + by * take;
  out[at + 2] = az * keep + bz * take;
  out[at + 3] = aw * keep + bw * take;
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
}

export function interpolate(out: Float64Array, tracks: readonly Track[], span: Span): void {
  for (let t = 0; t < tracks.length; t++) {
    const { start, width, keys, interpolation, isRotation } = tracks[t];
    const from = span.from * width;
    const to = span.to * width;
    if (interpolation !== 'linear') {
      if (interpolation === 'cubic') interpolateCubic(out, tracks[t], span);
      else for (let i = 0; i < width; i++) out[start + i] = keys[from + i];
    } else if (isRotation) {
      slerp(out, start, keys, from, keys, to, span);
    } else {
      for (let i = 0; i < width; i++) {
        out[start + i] = keys[from + i] + (keys[to + i] - keys[from + i]) * span.amount;
      }
    }
  }
}
