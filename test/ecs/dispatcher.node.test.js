import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  component,
  Dispatcher,
  flags,
  intent,
  optional,
  resource,
  runSystem,
  system,
  World,
} from '../../src/ecs/index.ts';

const Solid = component('solid', flags());
const Level = resource('level');
const Hit = intent('hit');

function setUp(options) {
  const world = new World();
  const log = [];
  const onError = (error, name) => log.push(`${name}: ${error.message}`);
  const dispatcher = new Dispatcher(world, { onError, ...options });
  const add = (name, rest) => dispatcher.add(system({ name, run: () => log.push(name), ...rest }));
  const dispatch = () => (dispatcher.dispatch(), log.splice(0));
  return { world, dispatcher, log, add, dispatch };
}

test('systems run in the order of adding, as far as after and before allow', () => {
  const { add, dispatch } = setUp();
  add('a');
  add('b', { after: ['c', 'lazy?'] });
  add('c');
  add('d');
  assert.deepEqual(dispatch(), ['a', 'c', 'b', 'd']);
  add('first', { before: ['a'] });
  add('lazy');
  assert.deepEqual(dispatch(), ['first', 'a', 'c', 'lazy', 'b', 'd']);
});

test('a cycle, an unknown name and a repeated one are errors that name the systems', () => {
  const { add, dispatch } = setUp();
  add('a', { after: ['b'] });
  assert.throws(dispatch, /"a" runs after "b", which was not added/);
  add('b', { after: ['a'] });
  assert.throws(dispatch, /cycle: "a" runs after "b" runs after "a"/);
  assert.throws(() => add('a'), /"a" was added twice/);
  assert.throws(() => add('c', { read: { Solid }, write: { Solid } }), /both read and write/);
});

test('nothing crosses a barrier', () => {
  const { add, dispatch } = setUp();
  add('a').barrier();
  add('b', { before: ['a'] });
  assert.throws(dispatch, /cycle/);
});

test('a system that throws is reported by name, and the others go on', () => {
  const { world, dispatcher, log, add, dispatch } = setUp();
  add('needy', { read: { Level } });
  add('broken', { run: () => assert.fail('run'), dispose: () => assert.fail('dispose') });
  add('fine', { after: ['needy'], dispose: () => log.push('disposed') });
  assert.match(log.pop(), /^needy: Resource "level" is absent/);
  assert.deepEqual(dispatch(), ['broken: run', 'fine']);
  world.create();
  assert.equal(world.entityCount, 1);
  dispatcher.dispose();
  assert.deepEqual(dispatch(), ['disposed', 'broken: dispose']);
});

test('data has the declared keys, is kept between runs, and follows the resources', () => {
  const { world, log, add, dispatch } = setUp();
  const Bonus = resource('bonus');
  world.resources.insert(Level, 1);
  add('a', { read: { level: Level, bonus: optional(Bonus) }, run: (data) => log.push(data) });
  const [data] = dispatch();
  assert.deepEqual(data, { level: 1, bonus: undefined });
  world.resources.insert(Level, 2);
  world.resources.insert(Bonus, 3);
  assert.equal(dispatch()[0], data);
  assert.deepEqual(data, { level: 2, bonus: 3 });
  world.resources.remove(Level);
  assert.match(dispatch()[0], /^a: Resource "level" is absent/);
});

test('each world has its own state, and a system can be run directly', () => {
  const log = [];
  const counter = system({
    name: 'counter',
    setup: () => ({ runs: 0 }),
    run: (_, state) => state.runs++,
    dispose: (_, { runs }) => log.push(runs),
  });
  const dispatcher = new Dispatcher(new World()).add(counter);
  dispatcher.dispatch();
  runSystem(new World(), counter);
  dispatcher.dispatch();
  dispatcher.dispose();
  assert.deepEqual(log, [1, 2]);
});

test('a system can dispose of its dispatcher', () => {
  const { dispatcher, add, dispatch } = setUp();
  add('quit', { run: () => dispatcher.dispose() });
  add('late');
  assert.deepEqual(dispatch(), []);
});

test('an intent lives until each reader has run once', () => {
  const { log, add, dispatch } = setUp();
  let frame = 0;
  const listen = (name, listens = () => true) =>
    add(name, { read: { Hit }, run: ({ Hit }) => listens() && log.push(name + Hit.read()) });
  listen('early');
  add('sender', { write: { Hit }, run: ({ Hit }) => Hit.send(++frame) });
  listen('late');
  listen('idle', () => frame === 3);
  assert.deepEqual(dispatch(), ['early', 'late1']);
  assert.deepEqual(dispatch(), ['early1', 'late2']);
  assert.deepEqual(dispatch(), ['early2', 'late3', 'idle3']);
});

test('an intent sent while reading waits for the next read', () => {
  const channel = new World().intents(Hit);
  const reader = channel.reader();
  channel.send(1);
  for (const value of reader.read()) channel.send(value + 1);
  assert.deepEqual(reader.read(), [2]);
  reader.dispose();
  channel.send(3);
  assert.deepEqual(reader.read(), []);
});

test('in development, undeclared access throws', () => {
  const { world, add, dispatch } = setUp({ development: true });
  const entity = world.create();
  const captured = world.storage(Solid);
  add('a', { run: () => world.storage(Solid) });
  add('b', { run: () => captured.get(entity) });
  add('c', { read: { Solid }, run: ({ Solid }) => Solid.insert(entity) });
  add('d', { read: { level: optional(Level) }, run: () => world.resources.insert(Level, 1) });
  add('e', { run: () => world.intents(Hit) });
  add('f', { write: { Solid }, run: ({ Solid }) => Solid.insert(entity) });
  assert.deepEqual(dispatch(), [
    'a: System "a" did not declare "solid" under read.',
    'b: System "b" did not declare "solid" under read.',
    'c: System "c" did not declare "solid" under write.',
    'd: System "d" did not declare "level" under write.',
    'e: System "e" did not declare "hit" under write.',
  ]);
  assert.equal(captured.get(entity), true);
});
