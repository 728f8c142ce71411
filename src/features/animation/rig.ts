import type { Channel } from '../../core.ts';
import type { ModelLayout } from '../model/components.ts';

/**
 * What a model's clips can change, shared by its copies. A pose is one flat array of "values": the
 * positions of the moving nodes, then their rotations, their scales and the morph weights. The
 * rotations are quaternions of any length.
 */
export interface Rig {
  readonly layout: ModelLayout;
  /** The nodes that a clip moves and those below them, parents first. */
  readonly nodes: Int32Array;
  readonly parents: Int32Array;
  /** 1 for each of those, by its index in the file. */
  readonly moves: Uint8Array;
  /** Where each node's morph weights begin among the values. */
  readonly weightStarts: ReadonlyMap<number, number>;
  readonly rest: Float64Array;
  /** Room to work a pose out in, and another to mix into it. Shared, they stay in the CPU's cache. */
  readonly values: Float64Array;
  readonly incoming: Float64Array;
  /** Where the values that a channel sets begin. */
  startOf(channel: Pick<Channel, 'node' | 'path'>): number;
}

const rigs = new WeakMap<ModelLayout, Rig>();

function buildRig(layout: ModelLayout): Rig {
  const { nodes, clips } = layout.asset;
  const moves = new Uint8Array(nodes.length);
  const morphed = new Set<number>();
  for (const { channels } of clips) {
    for (const { node, path } of channels) {
      if (path === 'weights') morphed.add(node);
      else moves[node] = 1;
    }
  }
  const moving = layout.order.filter((node) => (moves[node] ||= moves[nodes[node].parent] ?? 0));
  const slots = new Map(moving.map((node, slot) => [node, slot]));
  const count = moving.length;
  const weightStarts = new Map<number, number>();
  let end = count * 10;
  for (const node of morphed) {
    weightStarts.set(node, end);
    end += nodes[node].morphWeights?.length ?? 0;
  }

  const startOf: Rig['startOf'] = ({ node, path }) => {
    const slot = slots.get(node) ?? 0;
    if (path === 'weights') return weightStarts.get(node) ?? 0;
    if (path === 'rotation') return count * 3 + slot * 4;
    return (path === 'scale' ? count * 7 : 0) + slot * 3;
  };
  const rest = new Float64Array(end);
  for (const node of moving) {
    for (const path of ['position', 'rotation', 'scale'] as const) {
      rest.set(nodes[node][path], startOf({ node, path }));
    }
  }
  for (const [node, start] of weightStarts) rest.set(nodes[node].morphWeights ?? [], start);
  return {
    layout,
    nodes: Int32Array.from(moving),
    parents: Int32Array.from(moving, (node) => nodes[node].parent),
    moves,
    weightStarts,
    rest,
    values: rest.slice(),
    incoming: rest.slice(),
    startOf,
  };
}

export function rigOf(layout: ModelLayout): Rig {
  const rig = rigs.get(layout) ?? buildRig(layout);
  rigs.set(layout, rig);
  return rig;
}
