// Our default columns, whose arrays a system looks up each time it runs.
import { fragmentedEntities, packedEntities, simpleEntities, swaps } from '../workloads.js';
import { increment, over, populate, swap } from './own-parts.js';

const incrementing = (a) => over({ a }, ({ a }, all) => increment(a.columns.value, all.ranges()));

const swapping = (a, b) =>
  over({ a, b }, ({ a, b }, both) => swap(a.columns.value, b.columns.value, both.ranges()));

export function packed() {
  const { types, dispatching } = populate(5, packedEntities);
  return dispatching(...types.map(incrementing));
}

export function simple() {
  const { types, dispatching } = populate(5, simpleEntities);
  return dispatching(...swaps.map(([a, b]) => swapping(types[a], types[b])));
}

export function fragmented() {
  const { types, dispatching } = populate(27, fragmentedEntities);
  return dispatching(incrementing(types[26]), incrementing(types[25]));
}
