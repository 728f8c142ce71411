import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  buildEntity,
  bundle,
  columns,
  component,
  Dispatcher,
  Entities,
  flags,
  group,
  join,
  Lazy,
  objects,
  resource,
  runWith,
  system,
  World,
} from '../../src/ecs/index.ts';

const Name = component('name', objects());
const Solid = component('solid', flags());
const Scarce = component('scarce', columns({ x: Int8Array }, { capacity: 1 }));
const Score = resource('score', () => ({ points: 0 }));

test('entities are made and deleted in bulk', () => {
  const world = new World();
  const all = world.createMany(70);
  for (const entity of all) world.storage(Solid).insert(entity);
  world.deleteMany(all.slice(0, 30));
  assert.deepEqual([world.entityCount, world.entityAt(0), world.entityAt(30)], [40, 0, all[30]]);
  world.deleteAll();
  assert.deepEqual([world.entityCount, world.storage(Solid).count], [0, 0]);
});

test('what a system creates and deletes takes effect at maintain', () => {
  const world = new World();
  const old = buildEntity(world).with(Name, 'old').build();
  const names = () => [...join(world.storage(Name))].map(([, name]) => name);
  runWith(world, { write: { entities: Entities, name: Name } }, ({ entities, name }) => {
    name.insert(entities.create(), 'new');
    name.insert(world.create(), 'newer');
    entities.delete(entities.create());
    entities.delete(old);
    world.delete(old);
    assert.throws(() => world.maintain(), /inside a system/);
  });
  assert.deepEqual([names(), world.entityCount, world.isAlive(old)], [['old'], 1, true]);
  world.maintain();
  assert.deepEqual([names(), world.entityCount, world.isAlive(old)], [['new', 'newer'], 2, false]);
});

test('an entity that is deleted before its maintain does not hide its successor', () => {
  const world = new World();
  world.delete(world.createLater());
  buildEntity(world).with(Solid).build();
  assert.equal(join(world.storage(Solid)).count, 1);
  world.maintain();
  assert.equal(world.entityCount, 1);
});

test('lazy updates apply in order, and skip the dead', () => {
  const world = new World();
  const [entity, doomed] = world.createMany(2);
  const seen = [];
  const look = () => seen.push(world.storage(Name).get(entity));
  const built = runWith(world, { write: { lazy: Lazy } }, ({ lazy }) => {
    lazy.insert(Name, entity, 'first');
    lazy.run(look);
    lazy.remove(Name, entity);
    lazy.run(look);
    lazy.run(() => lazy.run(look));
    lazy.insert(Name, entity, 'last');
    lazy.insert(Name, doomed, 'never');
    return lazy.buildEntity().with(Name, 'built').build();
  });
  world.delete(doomed);
  assert.equal(world.storage(Name).count, 0);
  world.maintain();
  assert.deepEqual(seen, ['first', undefined, 'last']);
  assert.deepEqual(world.storage(Name).drain(), [
    [entity, 'last'],
    [built, 'built'],
  ]);
});

test('an update that throws does not lose the others', () => {
  const world = new World();
  world.deleteLater(world.create());
  world.defer(() => assert.fail('broken'));
  world.defer(() => world.resources.get(Score).points++);
  assert.throws(() => world.maintain(), /broken/);
  assert.deepEqual([world.resources.get(Score).points, world.entityCount], [1, 0]);
});

test('resources are required, optional or defaulted', () => {
  const { resources } = new World();
  const Level = resource('level');
  assert.throws(() => resources.get(Level), /Resource "level" is absent/);
  assert.deepEqual([resources.find(Score), resources.has(Score)], [undefined, false]);
  assert.equal(resources.get(Score), resources.get(Score));
  assert.equal(
    resources.getOrInsert(Level, () => 0),
    0,
  );
  assert.equal(
    resources.getOrInsert(Level, () => 1),
    0,
  );
  assert.equal(resources.insert(Level, 2), 0);
  assert.deepEqual([resources.remove(Level), resources.has(Level)], [2, false]);
});

test('one resource type has many values under ids', () => {
  const { resources } = new World();
  resources.get(Score.withId(1)).points = 5;
  const points = [Score, Score.withId(1), Score.withId(2)].map(
    (type) => resources.get(type).points,
  );
  assert.deepEqual(points, [0, 5, 0]);
});

test('a bundle spawns all or nothing', () => {
  const world = new World();
  const Crate = bundle({ name: Name, scarce: Scarce });
  const values = { name: 'crate', scarce: { x: 1 } };
  assert.throws(() => Crate.spawn(world, { name: 'crate' }), /a value for "scarce"/);
  assert.deepEqual(world.storage(Scarce).get(Crate.spawn(world, values)), { x: 1 });
  assert.throws(() => Crate.spawn(world, values), /capacity/);
  runWith(world, { write: { Name, Scarce } }, () => {
    assert.throws(() => Crate.spawn(world, values), /capacity/);
  });
  assert.equal(world.storage(Name).count, 1);
  world.maintain();
  assert.equal(world.entityCount, 1);
});

test('groups nest, leave members out, and register each once', () => {
  const ran = [];
  const [count, draw] = ['count', 'draw'].map((name) =>
    system({ name, run: () => ran.push(name) }),
  );
  const scoring = group('scoring', [Score, Name, count]);
  const game = group('game', [scoring, Name, Solid, draw]);
  assert.deepEqual([...game], [Score, Name, count, Solid, draw]);
  assert.deepEqual([...game.without(scoring)], [Solid, draw]);
  assert.throws(() => scoring.without(draw), /"scoring" has no member "draw"/);

  const dispatcher = new Dispatcher(new World());
  game.without(draw).register(dispatcher);
  scoring.register(dispatcher);
  dispatcher.dispatch();
  assert.deepEqual(ran, ['count']);
  assert.deepEqual(dispatcher.world.componentTypes(), [Name, Solid]);
  assert.ok(dispatcher.world.resources.has(Score));
});
