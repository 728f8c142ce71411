import {
  checksumOf,
  fragmentedEntities,
  packedEntities,
  simpleEntities,
  size,
  times,
} from '../workloads.js';
import { incrementRange, swapRange } from './range-loops.js';

function populate(count, entities) {
  const arrays = times(count, () => new Int32Array(entities.length));
  entities.forEach((components, i) => components.forEach((k) => (arrays[k][i] = k)));
  return { arrays, checksum: () => checksumOf(arrays) };
}

export function packed() {
  const { arrays, checksum } = populate(5, packedEntities);
  const [a, b, c, d, e] = arrays;
  const step = () => {
    incrementRange(a, 0, size);
    incrementRange(b, 0, size);
    incrementRange(c, 0, size);
    incrementRange(d, 0, size);
    incrementRange(e, 0, size);
  };
  return { step, checksum };
}

export function simple() {
  const { arrays, checksum } = populate(5, simpleEntities);
  const [a, b, c, d, e] = arrays;
  const step = () => {
    swapRange(a, b, 0, 4 * size);
    swapRange(c, d, 2 * size, 3 * size);
    swapRange(c, e, 3 * size, 4 * size);
  };
  return { step, checksum };
}

export function fragmented() {
  const { arrays, checksum } = populate(27, fragmentedEntities);
  const [last, data] = arrays.slice(25);
  const step = () => {
    incrementRange(data, 0, 2600);
    incrementRange(last, 2500, 2600);
  };
  return { step, checksum };
}
