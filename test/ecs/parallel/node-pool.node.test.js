import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import {
  columns,
  component,
  join,
  parallelSystem,
  system,
  WorkerPool,
} from '../../../src/ecs/index.ts';
import {
  breed,
  drift,
  fatal,
  Heat,
  Meeting,
  meetings,
  play,
  Position,
  setUp,
  trace,
  Trace,
  warm,
  Wind,
} from './systems.js';

const entry = new URL('source-entry.js', import.meta.url);
const pool = new WorkerPool(entry, { size: 2 });
after(() => pool.dispose());

const idle = (name, rest) => system({ name, run() {}, ...rest });
const unserved = (own) =>
  parallelSystem({ name: 'unserved', write: { own }, select: ({ own }) => join(own), run() {} });

test('workers give the same values, changes and errors as one thread', async () => {
  const [here, there] = [await play(pool, 'dispatch'), await play(pool, 'dispatchAsync')];
  assert.deepEqual([here.usedWorkers, there.usedWorkers], [false, true]);
  assert.deepEqual(there.outcome, here.outcome);
  assert.equal(here.outcome.errors.at(-1), 'faulty: RangeError: entity 50');
  assert.ok(here.outcome.changes.at(-1) > 800 && here.outcome.degrees[100] !== 0);
});

for (const [name, systems] of Object.entries(meetings)) {
  test(`${name} run at the same time`, async () => {
    const { world, dispatcher, errors } = setUp(pool, []);
    const meeting = new Int32Array(new SharedArrayBuffer(4));
    world.resources.insert(Meeting, meeting);
    for (const each of systems) dispatcher.add(each);
    await dispatcher.dispatchAsync();
    assert.deepEqual([errors, meeting[0]], [[], 2]);
  });
}

test('stages come from reads, writes, order and barriers', () => {
  const early = [drift, trace, warm, idle('look', { read: { Position } }), idle('next'), breed];
  const { dispatcher } = setUp(pool, [...early, idle('then', { after: ['breed'] })]);
  dispatcher.barrier().add(idle('last'));
  const expected = [['drift', 'trace'], ['warm', 'look', 'next'], ['breed'], ['then'], ['last']];
  assert.deepEqual(dispatcher.stages(), expected);
});

test('what workers are using cannot be touched meanwhile', async () => {
  const { world, dispatcher, first } = setUp(pool, [warm]);
  const running = dispatcher.dispatchAsync();
  assert.throws(() => world.storage(Heat), /"warm" is using "heat"/);
  assert.throws(() => world.storage(Position).remove(first), /"warm" is using "position"/);
  assert.throws(() => dispatcher.dispatch(), /still being dispatched/);
  world.delete(first);
  assert.ok(world.isAlive(first));
  await assert.rejects(dispatcher.dispatchAsync(), /still being dispatched/);
  await running;
  world.maintain();
  assert.equal(world.storage(Heat).count, 0);
});

test('a worker that dies rejects the dispatch, and is replaced', async () => {
  const lone = new WorkerPool(entry, { size: 1 });
  const [doomed, queued] = [fatal, trace].map((each) => setUp(lone, [each]));
  const [dying, waiting] = [doomed, queued].map(({ dispatcher }) => dispatcher.dispatchAsync());
  await assert.rejects(dying, /worker for system "fatal" died: it exited/);
  await waiting;
  assert.equal(queued.world.storage(Trace).columns.onWorker[0], 1);

  const interrupted = queued.dispatcher.dispatchAsync();
  lone.dispose();
  await assert.rejects(interrupted, /disposed of/);
  await assert.rejects(queued.dispatcher.dispatchAsync(), /disposed of/);
});

test('a module that is missing, throws or serves nothing rejects', async () => {
  const cases = [
    [new URL('missing.js', import.meta.url), /Cannot find module/],
    ['data:text/javascript,throw new Error("broken")', /broken/],
    ['data:text/javascript,', /exited with code 0/],
    ['data:text/javascript,setInterval(() => {}, 1e6)', /did not call serveSystems/, 1],
  ];
  for (const [module, expected, startTimeout] of cases) {
    const { dispatcher } = setUp(new WorkerPool(module, { startTimeout }), [trace]);
    await assert.rejects(dispatcher.dispatchAsync(), expected);
  }
});

test('what cannot go to a worker is reported as the fault of its system', async () => {
  const { world, dispatcher, errors } = setUp(pool, [drift, unserved(Trace)]);
  world.resources.get(Wind).gust = () => {};
  await dispatcher.dispatchAsync();
  assert.match(errors[0], /^drift: DataCloneError/);
  assert.match(errors[1], /^unserved: .*does not serve "unserved"/);
  const Label = component('label', columns({ text: Array }));
  assert.match(setUp(pool, [unserved(Label)]).errors[0], /cannot take "own" to a worker/);
  assert.throws(() => parallelSystem({ name: 'a', chunkSize: 0 }), /chunkSize of system "a"/);
  assert.throws(() => new WorkerPool(entry, { size: -1 }), /size of a pool/);
});
