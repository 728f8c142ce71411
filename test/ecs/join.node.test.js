import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  columns,
  component,
  dense,
  entityIndex,
  flags,
  hashMap,
  join,
  maybe,
  not,
  runWith,
  World,
} from '../../src/ecs/index.ts';
import { ascending, forAll, listOf, operations } from './support.js';

const A = component('a', columns({ x: Float32Array }));
const B = component('b', dense());
const C = component('c', hashMap());
const Flag = component('flag', flags());

function indicesIn({ count, starts, ends }) {
  return Array.from({ length: count }).flatMap((_, r) => {
    assert.ok(starts[r] < ends[r] && (r === 0 || ends[r - 1] < starts[r]));
    return Array.from({ length: ends[r] - starts[r] }, (_, i) => starts[r] + i);
  });
}

test('joins agree with filtering a list', () => {
  const roles = fc.tuple(...[A, B, C].map(() => fc.constantFrom('with', 'maybe', 'not')));
  const steps = operations(['create', 'delete', 'insert', 'insert', 'remove', 'compare']);
  const property = ([roles, steps]) => {
    const world = new World();
    const storages = [A, B, C].map((type) => world.storage(type));
    const joined = join(
      ...storages.map((s, k) => ({ with: s, maybe: maybe(s), not: not(s) })[roles[k]]),
    );
    // 512 fills a new bit set to its last word.
    const model = new Map(world.createMany(512).map((entity) => [entity, []]));
    const compare = () => {
      const rows = [...model]
        .filter(([, has]) =>
          roles.every((role, k) => role === 'maybe' || !has[k] === (role === 'not')),
        )
        .sort(([a], [b]) => ascending(entityIndex(a), entityIndex(b)))
        .map(([entity, has]) => [
          entity,
          ...roles.flatMap((role, k) => (role === 'not' ? [] : [has[k]])),
        ]);
      const indices = rows.map(([entity]) => entityIndex(entity));
      const visited = [];
      joined.each((index, entity) => visited.push([index, entity]));
      assert.deepEqual(listOf(joined.read()), indices);
      assert.deepEqual(indicesIn(joined.ranges()), indices);
      assert.deepEqual([...joined], rows);
      assert.deepEqual(
        visited,
        rows.map(([entity], i) => [indices[i], entity]),
      );
    };
    for (const { op, pick, value } of steps) {
      const k = pick % 3;
      const some = [...model.keys()].slice(
        pick >> 1,
        (pick >> 1) + Math.abs(value) * (op === 'insert' ? 3 : 0.3),
      );
      if (op === 'compare' && value > 60) compare();
      if (op === 'create') for (const entity of world.createMany(pick % 30)) model.set(entity, []);
      for (const entity of some) {
        if (op === 'insert') storages[k].insert(entity, (model.get(entity)[k] = { x: value }));
        if (op === 'remove' && storages[k].remove(entity)) model.get(entity)[k] = undefined;
        if (op === 'delete') model.delete(entity) && world.delete(entity);
      }
    }
    compare();
  };
  forAll(fc.tuple(roles, steps), property, 60);
});

function flagged(count) {
  const world = new World();
  const storage = world.storage(Flag);
  const all = world.createMany(count);
  for (const entity of all) storage.insert(entity);
  return { world, storage, all, joined: join(storage) };
}

for (const [way, loop] of Object.entries({
  each: (joined, visit) => joined.each((_, entity) => visit(entity)),
  'for…of': (joined, visit) => {
    for (const [entity] of joined) visit(entity);
  },
})) {
  test(`${way} skips what is removed and ignores what is added, even around a nested loop`, () => {
    const { world, storage, all, joined } = flagged(4);
    const visited = [];
    loop(joined, (entity) => {
      visited.push(entity);
      storage.remove(entity);
      storage.remove(all[2]);
      storage.insert(world.create());
      loop(joined, () => {});
    });
    assert.deepEqual(visited, [all[0], all[1], all[3]]);
  });
}

test('a result is reused, and unchanged by the storage until the next read', () => {
  const { storage, joined } = flagged(3);
  const matches = joined.read();
  const { indices } = matches;
  storage.clear();
  assert.deepEqual(listOf(matches), [0, 1, 2]);
  assert.equal(joined.read().indices, indices);
  assert.equal(joined.count, 0);
});

test('writes to a column survive its growth in the middle of a system', () => {
  const world = new World();
  const parents = world.createMany(16);
  for (const entity of parents) world.storage(A).add(entity);
  runWith(world, { write: { a: A } }, ({ a }) => {
    const { x } = a.columns;
    join(a).each((index) => {
      for (let i = 0; i < 5; i++) a.insert(world.create(), { x: -1 });
      if (index % 2) x[index] = 1;
      else a.columns.x[index] = 2;
    });
  });
  world.maintain();
  const values = [...join(world.storage(A))].map(([, { x }]) => x);
  assert.deepEqual(values, [...parents.map((_, i) => (i % 2 ? 1 : 2)), ...Array(80).fill(-1)]);
});

test('a join refuses types, mixed worlds and nothing', () => {
  assert.throws(() => join(A), /takes storages/);
  assert.throws(() => join(new World().storage(A), not(new World().storage(B))), /same world/);
  assert.throws(() => join(), /one or more/);
});
