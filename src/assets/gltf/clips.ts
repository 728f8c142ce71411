import type { Channel, Clip, ModelNode } from '../model.ts';
import { readFinite } from './accessors.ts';
import { entry, indexInto, isGiven, type Json, list, object, Refusal } from './json.ts';
import { memo } from './memo.ts';
import { readClipNames } from './names.ts';
import type { Source } from './source.ts';
import { normalizeRotations } from './transforms.ts';

/** Each path with the numbers in one of its accessor's elements. */
const paths = new Map<unknown, readonly [Channel['path'], number]>([
  ['translation', ['position', 3]],
  ['rotation', ['rotation', 4]],
  ['scale', ['scale', 3]],
  ['weights', ['weights', 1]],
]);

const interpolations = new Map<unknown, Channel['interpolation']>([
  ['STEP', 'step'],
  ['CUBICSPLINE', 'cubic'],
]);

export function readClips(source: Source, nodes: readonly ModelNode[]): Clip[] {
  const timesAt = memo((accessor: unknown) => {
    const times = readFinite(source, accessor, 1, 'the key times');
    // A search for the current key needs times that never go back.
    for (let i = 1; i < times.length; i++) times[i] = Math.max(times[i], times[i - 1]);
    return times;
  });
  const valuesAt = memo(
    (accessor: unknown, size: number, isCubic: boolean) => {
      const values = readFinite(source, accessor, size, 'the key values');
      return size === 4 && !isCubic ? normalizeRotations(values) : values;
    },
    (...key) => JSON.stringify(key),
  );

  /** Gives no channel for a target that cannot move, such as an extension's. */
  function readChannel(animation: Json, channel: Json, name: string): Channel[] {
    const target = object(channel.target);
    const known = paths.get(target.path);
    if (!known || !isGiven(target.node)) return [];
    const [path, size] = known;
    const node = indexInto(source.json, 'nodes', target.node);
    const width = path === 'weights' ? nodes[node].morphWeights?.length : size;
    const sampler = entry(animation, 'samplers', channel.sampler);
    const times = timesAt(sampler.input);
    if (!width || !times.length) return [];
    const interpolation = interpolations.get(sampler.interpolation) ?? 'linear';
    const isCubic = interpolation === 'cubic';
    const values = valuesAt(sampler.output, size, isCubic);
    const needed = times.length * width * (isCubic ? 3 : 1);
    if (values.length < needed) {
      throw new Refusal(
        `the clip "${name}" has ${values.length} values where ${needed} are needed.`,
      );
    }
    return [{ node, path, interpolation, times, values: values.subarray(0, needed) }];
  }

  return readClipNames(source.json).map((name, index) => {
    const animation = entry(source.json, 'animations', index);
    const channels = list(animation.channels).flatMap((channel) =>
      readChannel(animation, object(channel), name),
    );
    const duration = channels.reduce((end, { times }) => Math.max(end, times[times.length - 1]), 0);
    return { name, duration, channels };
  });
}
