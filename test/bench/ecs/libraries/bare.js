import { checksumOf, fragmentedEntities, packedEntities, simpleEntities } from '../workloads.js';
import { size, times } from '../workloads.js';

function populate(count, entities) {
  const arrays = times(count, () => new Int32Array(entities.length));
  entities.forEach((components, i) => components.forEach((k) => (arrays[k][i] = k)));
  return { arrays, checksum: () => checksumOf(arrays) };
}

function increment(values, start, end) {
  for (let i = start; i < end; i++) values[i] += 1;
}

function swap(a, b, start, end) {
  for (let i = start; i < end; i++) {
    const value = a[i];
    a[i] = b[i];
    b[i] = value;
  }
}

export function packed() {
  const { arrays, checksum } = populate(5, packedEntities);
  const [a, b, c, d, e] = arrays;
  const step = () => {
    increment(a, 0, size);
    increment(b, 0, size);
    increment(c, 0, size);
    increment(d, 0, size);
    increment(e, 0, size);
  };
  return { step, checksum };
}

export function simple() {
  const { arrays, checksum } = populate(5, simpleEntities);
  const [a, b, c, d, e] = arrays;
  const step = () => {
    swap(a, b, 0, 4 * size);
    swap(c, d, 2 * size, 3 * size);
    swap(c, e, 3 * size, 4 * size);
  };
  return { step, checksum };
}

export function fragmented() {
  const { arrays, checksum } = populate(27, fragmentedEntities);
  const [last, data] = arrays.slice(25);
  const step = () => {
    increment(data, 0, 2600);
    increment(last, 2500, 2600);
  };
  return { step, checksum };
}
