import { join } from '../../../../src/ecs/index.ts';
import { fragmentedEntities, packedEntities, simpleEntities, size } from '../workloads.js';
import { increment, over, populate, swap } from './own-parts.js';

const fixed = { capacity: 4 * size };

export function packed() {
  const { types, arrays, dispatching } = populate(5, packedEntities, fixed);
  const [a, b, c, d, e] = arrays;
  return dispatching(
    over([types[0]], (_, all) => increment(a, all.ranges())),
    over([types[1]], (_, all) => increment(b, all.ranges())),
    over([types[2]], (_, all) => increment(c, all.ranges())),
    over([types[3]], (_, all) => increment(d, all.ranges())),
    over([types[4]], (_, all) => increment(e, all.ranges())),
  );
}

export function simple() {
  const { types, arrays, dispatching } = populate(5, simpleEntities, fixed);
  const [a, b, c, d, e] = arrays;
  return dispatching(
    over([types[0], types[1]], (_, both) => swap(a, b, both.ranges())),
    over([types[2], types[3]], (_, both) => swap(c, d, both.ranges())),
    over([types[2], types[4]], (_, both) => swap(c, e, both.ranges())),
  );
}

export function fragmented() {
  const { types, arrays, dispatching } = populate(27, fragmentedEntities, fixed);
  const [last, data] = arrays.slice(25);
  return dispatching(
    over([types[26]], (_, all) => increment(data, all.ranges())),
    over([types[25]], (_, all) => increment(last, all.ranges())),
  );
}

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
