// Most of a clip goes from key to key in straight lines, which one tight loop can follow.
import type { Channel } from '../../core.ts';
import { NEARLY_PARALLEL, type Span } from './interpolation.ts';

/** One number of a pose, at each key. */
export interface Line {
  readonly place: number;
  readonly keys: Float32Array;
}

/** Lines with the same key times. */
export interface PackedLines {
  readonly places: Uint32Array;
  /** A row for each key, with a number for each place. */
  readonly rows: Float32Array;
}

/** Negates quaternions until each is near the last. False if any step needs an arc all the same. */
function alignRotations([x, y, z, w]: readonly Float32Array[]): boolean {
  for (let i = 1; i < x.length; i++) {
    const cosine = x[i - 1] * x[i] + y[i - 1] * y[i] + z[i - 1] * z[i] + w[i - 1] * w[i];
    if (Math.abs(cosine) < NEARLY_PARALLEL) return false;
    if (cosine < 0) for (const part of [x, y, z, w]) part[i] *= -1;
  }
  return true;
}

/** Splits a channel whose values go to `start` and on. Undefined if it is not straight. */
export function linesOf(channel: Channel, start: number): Line[] | undefined {
  const { interpolation, path, times, values } = channel;
  if (interpolation !== 'linear') return undefined;
  const width = values.length / times.length;
  const parts = Array.from({ length: width }, (_, i) =>
    times.map((_, key) => values[key * width + i]),
  );
  if (path === 'rotation' && !alignRotations(parts)) return undefined;
  return parts.map((keys, i) => ({ place: start + i, keys }));
}

export function packLines(lines: readonly Line[], keyCount: number): PackedLines {
  const rows = new Float32Array(lines.length * keyCount);
  lines.forEach(({ keys }, i) =>
    keys.forEach((value, key) => (rows[key * lines.length + i] = value)),
  );
  return { places: Uint32Array.from(lines, ({ place }) => place), rows };
}

export function followLines(out: Float64Array, { places, rows }: PackedLines, span: Span): void {
  const { amount } = span;
  const from = span.from * places.length;
  const to = span.to * places.length;
  for (let i = 0; i < places.length; i++) {
    const first = rows[from + i];
    out[places[i]] = first + (rows[to + i] - first) * amount;
  }
}
