import type { Channel, Clip } from '../../core.ts';
import { type Line, linesOf, type PackedLines, packLines } from './lines.ts';
import type { Rig } from './rig.ts';

export interface Track {
  /** Where its values go in a pose, and how many they are. */
  readonly start: number;
  readonly width: number;
  readonly isRotation: boolean;
  readonly interpolation: Channel['interpolation'];
  readonly keys: Float32Array;
}

/** Tracks with the same key times, which need only one search between them. */
interface Timeline {
  readonly times: Float32Array;
  readonly lines: PackedLines;
  /** The steps, splines and arcs. */
  readonly tracks: readonly Track[];
}

/** A clip made ready for one rig. */
export interface ClipTracks {
  /** The rest pose with the channels that never change, which in most exports are most of them. */
  readonly base: Float64Array;
  readonly timelines: readonly Timeline[];
}

/** How many of a clip's numbers may be copied into lines. Channels can share theirs without limit. */
const MOST_COPIED = 2 ** 20;

const prepared = new WeakMap<Rig, Map<Clip, ClipTracks>>();

const isConstant = (keys: Float32Array, width: number): boolean =>
  keys.every((value, i) => value === keys[i % width]);

function prepare(rig: Rig, { channels }: Clip): ClipTracks {
  const base = rig.rest.slice();
  const byTimes = new Map<Float32Array, { lines: Line[]; tracks: Track[] }>();
  let copied = 0;
  for (const channel of channels) {
    const { times, values: keys, interpolation, path } = channel;
    const isCubic = interpolation === 'cubic';
    const width = keys.length / times.length / (isCubic ? 3 : 1);
    const start = rig.startOf(channel);
    if (!isCubic && isConstant(keys, width)) {
      base.set(keys.subarray(0, width), start);
      continue;
    }
    const group = byTimes.get(times) ?? { lines: [], tracks: [] };
    byTimes.set(times, group);
    const lines = (copied += keys.length) <= MOST_COPIED ? linesOf(channel, start) : undefined;
    for (const line of lines ?? []) {
      if (isConstant(line.keys, 1)) base[line.place] = line.keys[0];
      else group.lines.push(line);
    }
    if (!lines)
      group.tracks.push({ start, width, isRotation: path === 'rotation', interpolation, keys });
  }
  const timelines = [...byTimes].map(([times, { lines, tracks }]) => ({
    times,
    lines: packLines(lines, times.length),
    tracks,
  }));
  return { base, timelines };
}

/** With no clip, the rest pose. */
export function tracksOf(rig: Rig, clip: Clip | undefined): ClipTracks {
  if (!clip) return { base: rig.rest, timelines: [] };
  const byClip = prepared.get(rig) ?? new Map<Clip, ClipTracks>();
  const tracks = byClip.get(clip) ?? prepare(rig, clip);
  prepared.set(rig, byClip.set(clip, tracks));
  return tracks;
}
