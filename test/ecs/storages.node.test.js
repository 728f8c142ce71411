import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  columns,
  component,
  customStorage,
  dense,
  entityIndex,
  flags,
  hashMap,
  Inserted,
  Modified,
  objects,
  orderedMap,
  Removed,
  World,
} from '../../src/ecs/index.ts';
import { forAll, kindsOf, listOf, operations } from './support.js';

const layout = { x: Float32Array, pair: [Int16Array, 2], label: Array, tags: [Array, 1] };
const row = (n) => ({ x: n, pair: [n, n + 1], label: `#${n}`, tags: [{ n }] });
const boxed = (n) => ({ n });
const textBackend = () => {
  const texts = {};
  return {
    get: (index) => JSON.parse(texts[index]),
    set: (index, value) => (texts[index] = JSON.stringify(value)),
    delete: (index) => delete texts[index],
  };
};
const kinds = {
  columns: [columns(layout), row],
  'fixed columns': [columns(layout, { capacity: 200 }), row],
  dense: [dense(), boxed],
  hashMap: [hashMap(), boxed],
  orderedMap: [orderedMap(), boxed],
  objects: [objects(), boxed],
  flags: [flags(), () => true],
  custom: [customStorage(textBackend), boxed],
};
const ops =
  'create delete insert insert insert getOrInsert remove mark markAll read pause empty'.split(' ');

for (const [name, [kind, valueOf]] of Object.entries(kinds)) {
  test(`${name}: values and changes agree with a map`, () => {
    forAll(
      operations(ops),
      (steps) => {
        const world = new World();
        const storage = world.storage(component(name, kind));
        const entities = world.createMany(40).filter((_, i) => i % 3 === 0);
        const alive = new Set(entities);
        const model = new Map();
        const readers = [0, 1].map(() => ({ reader: storage.changes(), unread: new Map() }));
        const emit = (entity, change) => {
          const index = entityIndex(entity);
          if (!storage.emitting) return;
          for (const { unread } of readers) unread.set(index, unread.get(index) | change);
        };
        const put = (entity, value) => {
          emit(entity, model.has(entity) ? Modified : Inserted);
          model.set(entity, value);
        };
        const drop = (entity) => model.delete(entity) && (emit(entity, Removed), true);
        const compare = ({ reader, unread }) => {
          assert.deepEqual(kindsOf(reader.read()), unread);
          unread.clear();
        };

        for (const { op, pick, value: n } of steps) {
          const entity = entities[pick % entities.length];
          const value = valueOf(n);
          if (op === 'create') alive.add((entities[entities.length] = world.create()));
          else if (op === 'delete') {
            assert.equal(world.delete(entity), alive.delete(entity));
            drop(entity);
          } else if (op === 'remove') assert.equal(storage.remove(entity), drop(entity));
          else if (op === 'read') compare(readers[pick % 2]);
          else if (op === 'pause') storage.emitting = n < 60;
          else if (op === 'markAll') {
            const marked = [...model.keys()].filter((_, i) => i % 2 === pick % 2);
            storage.markAllModified(Uint32Array.from(marked, entityIndex), marked.length);
            for (const each of marked) emit(each, Modified);
          } else if (op === 'empty' && n > 80) {
            if (pick % 2) storage.clear();
            else assert.deepEqual(new Map(storage.drain()), model);
            for (const key of model.keys()) drop(key);
          } else if (!alive.has(entity)) {
            assert.throws(() => storage.insert(entity, value), new RegExp(`"${name}".*${entity}`));
          } else if (op === 'mark') {
            storage.markModified(entityIndex(entity));
            if (model.has(entity)) emit(entity, Modified);
          } else if (op === 'insert') {
            assert.deepEqual(storage.insert(entity, value), model.get(entity));
            put(entity, value);
          } else {
            if (!model.has(entity)) put(entity, value);
            assert.deepEqual(
              storage.getOrInsert(entity, () => value),
              model.get(entity),
            );
          }
          assert.equal(storage.count, model.size);
        }
        for (const entity of entities) {
          assert.deepEqual(storage.get(entity), model.get(entity));
          assert.equal(storage.contains(entity), model.has(entity));
        }
        readers.forEach(compare);
      },
      60,
    );
  });
}

function setUp(kind, count) {
  const world = new World();
  return { world, storage: world.storage(component('c', kind)), all: world.createMany(count) };
}

test('columns interleave, and a reused slot starts blank', () => {
  const { world, storage, all } = setUp(columns(layout), 2);
  storage.insert(all[1], row(5));
  assert.deepEqual([...storage.columns.pair.subarray(0, 4)], [0, 0, 5, 6]);
  world.delete(all[1]);
  assert.equal(storage.columns.label[1], undefined);
  assert.equal(storage.add(world.create()), 1);
  const blank = { x: 0, pair: [0, 0], label: undefined, tags: [undefined] };
  assert.deepEqual(storage.getByIndex(1), blank);
  storage.insert(all[0], { x: 2, label: null });
  storage.add(all[0]);
  assert.deepEqual(storage.get(all[0]), { ...blank, x: 2, label: null });
});

test('growth replaces the arrays and keeps the columns object', () => {
  const { storage, all } = setUp(columns({ x: Float64Array }), 100);
  const { columns: stable } = storage;
  for (const entity of all) storage.insert(entity, { x: entity });
  assert.deepEqual([...stable.x.subarray(0, 100)], all);
});

test('fixed columns keep their arrays and refuse an index past the capacity', () => {
  const { storage, all } = setUp(columns({ x: Float32Array }, { capacity: 20 }), 21);
  const { x } = storage.columns;
  storage.insert(all[19], { x: 7 });
  assert.equal(x[19], 7);
  assert.throws(() => storage.add(all[20]), /index 20 is past the capacity of "c", 20/);
  assert.equal(storage.count, 1);
});

test('a bad layout names its column', () => {
  assert.throws(() => columns({ p: [Float32Array, 0] }), /Column "p"/);
  assert.throws(() => columns({ p: 'f32' }), /Column "p"/);
  assert.throws(() => columns({}, { capacity: -1 }), /capacity/);
});

test('a dense storage stays packed', () => {
  const { storage, all } = setUp(dense(), 3);
  all.forEach((entity, i) => storage.insert(entity, 'abc'[i]));
  storage.remove(all[0]);
  assert.deepEqual(storage.values, ['c', 'b']);
  assert.deepEqual(storage.indices, [2, 1]);
});

test('a new reader starts with what exists, and a disposed one hears no more', () => {
  const { storage, all } = setUp(flags(), 3);
  storage.insert(all[1]);
  const reader = storage.changes();
  assert.deepEqual(kindsOf(reader.read()), new Map([[1, Inserted]]));
  reader.dispose();
  storage.insert(all[2]);
  assert.equal(reader.read().count, 0);
});

test('a reader among others hears only of the entities that those hold', () => {
  const { world, storage, all } = setUp(flags(), 4);
  const others = world.storage(component('others', flags()));
  for (const entity of all) storage.insert(entity);
  others.insert(all[1]);
  const reader = storage.changesAmong(others);
  assert.deepEqual(kindsOf(reader.read()), new Map([[1, Inserted]]));
  others.insert(all[2]);
  storage.markAllModified(Uint32Array.of(0, 2, 3), 3);
  storage.remove(all[0]);
  storage.remove(all[1]);
  assert.deepEqual(
    kindsOf(reader.read()),
    new Map([
      [2, Modified],
      [1, Removed],
    ]),
  );
});

test('changes stay valid while the storage changes', () => {
  const { storage, all } = setUp(flags(), 100);
  const reader = storage.changes();
  storage.insert(all[7]);
  const changes = reader.read();
  for (const entity of all) storage.insert(entity);
  assert.deepEqual(kindsOf(changes), new Map([[7, Inserted]]));
  assert.equal(listOf(reader.read()).length, 100);
});

test('an abandoned reader holds one entry for each slot', () => {
  const { world, storage } = setUp(flags(), 0);
  const reader = storage.changes();
  for (let i = 0; i < 10_000; i++) {
    const entity = world.create();
    storage.insert(entity);
    world.delete(entity);
  }
  const changes = reader.read();
  assert.deepEqual(kindsOf(changes), new Map([[0, Inserted | Removed]]));
  assert.ok(changes.indices.length <= 16);
});
