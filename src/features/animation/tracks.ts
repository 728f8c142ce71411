import type { Channel, Clip } from '../../assets/model.ts';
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
  readonly tracks: Track[];
}

/** A clip made ready for one rig. */
export interface ClipTracks {
  /** The rest pose with the channels that never change, which in most exports are most of them. */
  readonly base: Float64Array;
  readonly timelines: readonly Timeline[];
}

const prepared = new WeakMap<Rig, Map<Clip, ClipTracks>>();

function prepare(rig: Rig, { channels }: Clip): ClipTracks {
  const base = rig.rest.slice();
  const timelines = new Map<Float32Array, Timeline>();
  for (const channel of channels) {
    const { times, values: keys, interpolation, path } = channel;
    const isCubic = interpolation === 'cubic';
    const width = keys.length / times.length / (isCubic ? 3 : 1);
    const start = rig.startOf(channel);
    if (!isCubic && keys.every((value, i) => value === keys[i % width])) {
      base.set(keys.subarray(0, width), start);
      continue;
    }
    const timeline = timelines.get(times) ?? { times, tracks: [] };
    timeline.tracks.push({ start, width, isRotation: path === 'rotation', interpolation, keys });
    timelines.set(times, timeline);
  }
  return { base, timelines: [...timelines.values()] };
}

/** With no clip, the rest pose. */
export function tracksOf(rig: Rig, clip: Clip | undefined): ClipTracks {
  if (!clip) return { base: rig.rest, timelines: [] };
  const byClip = prepared.get(rig) ?? new Map<Clip, ClipTracks>();
  const tracks = byClip.get(clip) ?? prepare(rig, clip);
  prepared.set(rig, byClip.set(clip, tracks));
  return tracks;
}
