import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Handles } from '../../src/ecs/handles.ts';
import { Arena, entityIndex } from '../../src/ecs/index.ts';
import { forAll, operations } from './support.js';

test('an arena agrees with a map', () => {
  const ops = ['insert', 'insert', 'insertWith', 'remove', 'remove', 'retain', 'drain', 'reserve'];
  forAll(operations(ops), (steps) => {
    const arena = new Arena();
    const model = new Map();
    const handles = [0];
    const added = (handle, value) => {
      assert.ok(handle > 0 && !handles.includes(handle));
      handles.push(handle);
      model.set(handle, value ?? handle);
    };
    for (const { op, pick, value } of steps) {
      const handle = handles[pick % handles.length];
      if (op === 'insert') added(arena.insert(value), value);
      else if (op === 'insertWith') added(arena.insertWith((own) => own));
      else if (op === 'reserve') arena.reserve(pick);
      else if (op === 'remove') {
        assert.equal(arena.remove(handle), model.get(handle));
        model.delete(handle);
      } else if (op === 'retain') {
        arena.retain((item) => item > value);
        for (const [key, item] of model) if (item <= value) model.delete(key);
      } else if (pick < 200) {
        assert.deepEqual(new Map(arena.drain()), model);
        model.clear();
      }
      assert.equal(arena.count, model.size);
      assert.equal(arena.get(handle), model.get(handle));
    }
    assert.deepEqual(new Map(arena), model);
    for (const handle of handles) assert.equal(arena.contains(handle), model.has(handle));
    for (const [handle, value] of model) {
      assert.equal(arena.getByIndex(entityIndex(handle)), value);
      assert.equal(arena.handleAt(entityIndex(handle)), handle);
    }
  });
});

test('tryInsert never grows the arena', () => {
  const arena = new Arena();
  assert.equal(arena.tryInsert('a'), undefined);
  arena.reserve(100);
  let last;
  for (let handle; (handle = arena.tryInsert('b'));) last = handle;
  assert.ok(arena.count >= 100 && arena.count < 200);
  arena.remove(last);
  assert.equal(arena.get(arena.tryInsert('c')), 'c');
});

test('insertWith leaves nothing behind when its function throws', () => {
  const arena = new Arena();
  assert.throws(() => arena.insertWith(() => assert.fail('no value')), /no value/);
  assert.equal(arena.count, 0);
});

test('a slot out of generations retires, so no handle comes back', () => {
  const handles = new Handles(3);
  const seen = [];
  for (let i = 0; i < 7; i++) {
    const handle = handles.allocate();
    assert.ok(seen.every((stale) => !handles.contains(stale)));
    seen.push(handle);
    handles.release(handle);
  }
  assert.deepEqual(seen.map(entityIndex), [0, 0, 0, 1, 1, 1, 2]);
});

test('a million reuses stay in one slot, with handles past 32 bits', () => {
  const arena = new Arena();
  const first = arena.insert(0);
  let handle = first;
  for (let i = 1; i <= 1e6; i++) {
    arena.remove(handle);
    handle = arena.insert(i);
  }
  assert.ok(handle > 2 ** 32 && Number.isSafeInteger(handle));
  assert.deepEqual([entityIndex(handle), arena.get(handle), arena.get(first)], [0, 1e6, undefined]);
});

test('eight million handles can be live, and the limit is an error', () => {
  const handles = new Handles();
  let last;
  for (let i = 0; i < 2 ** 23; i++) last = handles.allocate();
  assert.equal(entityIndex(last), 2 ** 23 - 1);
  assert.throws(() => handles.allocate(), /No more than 8388608/);
});

test('numbers that are no handles are not contained', () => {
  const arena = new Arena();
  const [gone, live] = [arena.insert(1), arena.insert(2)];
  arena.remove(gone);
  for (const bad of [0, -gone, live + 0.5, NaN, undefined])
    assert.equal(arena.contains(bad), false);
});
