import { columns, component, Dispatcher, join, system, World } from '../../../../src/ecs/index.ts';
import { checksumOf, fragmentedEntities, packedEntities, simpleEntities } from '../workloads.js';
import { size, swaps, times } from '../workloads.js';

function populate(count, entities) {
  const world = new World();
  const types = times(count, (k) => component(`c${k}`, columns({ value: Int32Array })));
  for (const components of entities) {
    const entity = world.create();
    for (const k of components) world.storage(types[k]).insert(entity, { value: k });
  }
  return { world, types };
}

function iteration(count, entities, makeSystems) {
  const { world, types } = populate(count, entities);
  const dispatcher = new Dispatcher(world);
  for (const each of makeSystems(types)) dispatcher.add(each);
  return {
    step: () => dispatcher.dispatch(),
    checksum: () => checksumOf(types.map((type) => world.storage(type).columns.value)),
  };
}

const increment = (a) =>
  system({
    name: a.name,
    write: { a },
    setup: ({ a }) => join(a),
    run({ a }, matches) {
      const values = a.columns.value;
      const { count, starts, ends } = matches.ranges();
      for (let r = 0; r < count; r++) {
        for (let i = starts[r], end = ends[r]; i < end; i++) values[i] += 1;
      }
    },
  });

const swap = (a, b) =>
  system({
    name: a.name + b.name,
    write: { a, b },
    setup: ({ a, b }) => join(a, b),
    run({ a, b }, matches) {
      const left = a.columns.value;
      const right = b.columns.value;
      const { count, starts, ends } = matches.ranges();
      for (let r = 0; r < count; r++) {
        for (let i = starts[r], end = ends[r]; i < end; i++) {
          const value = left[i];
          left[i] = right[i];
          right[i] = value;
        }
      }
    },
  });

export const packed = () => iteration(5, packedEntities, (types) => types.map(increment));

export const simple = () =>
  iteration(5, simpleEntities, (types) => swaps.map(([a, b]) => swap(types[a], types[b])));

export const fragmented = () =>
  iteration(27, fragmentedEntities, (types) => [increment(types[26]), increment(types[25])]);

function churn() {
  const { world, types } = populate(2, Array(size).fill([0]));
  const [a, b] = types.map((type) => world.storage(type));
  return { world, b, withA: join(a), withB: join(b) };
}

export function cycle() {
  const { world, b, withA, withB } = churn();
  let seen = 0;
  const step = () => {
    for (let i = withA.count; i > 0; i--) b.add(world.create());
    const { count, indices } = withB.read();
    for (let i = 0; i < count; i++) world.delete(world.entityAt(indices[i]));
    seen += count;
  };
  return { step, checksum: () => seen + withB.count };
}

export function toggle() {
  const { world, b, withA, withB } = churn();
  let seen = 0;
  const step = () => {
    const all = withA.read();
    for (let i = 0; i < all.count; i++) b.add(world.entityAt(all.indices[i]));
    const { count, indices } = withB.read();
    for (let i = 0; i < count; i++) b.remove(world.entityAt(indices[i]));
    seen += count;
  };
  return { step, checksum: () => seen + withB.count };
}
