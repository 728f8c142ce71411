import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  buildEntity,
  component,
  deserialize,
  Entities,
  entityIndex,
  flags,
  group,
  serialize,
  StableIds,
  World,
} from '../../../src/ecs/index.ts';
import { forAll, operations } from '../support.js';
import {
  anyData,
  Body,
  Data,
  describe,
  game,
  mutate,
  Score,
  Socket,
  Solid,
  Squad,
  Target,
} from './game.js';

const fixture = readFileSync(new URL('world-v1.json', import.meta.url), 'utf8');

test('a random world comes back the same, among other entities', () => {
  const ops = [
    'create',
    'create',
    'delete',
    'insert',
    'insert',
    'insert',
    'remove',
    'name',
    'move',
  ];
  forAll(operations(ops, anyData), (steps) => {
    const world = new World();
    const entities = world.createMany(5);
    for (const step of steps) mutate(world, entities, step);
    const live = entities
      .filter((entity) => world.isAlive(entity))
      .sort((a, b) => entityIndex(a) - entityIndex(b));

    const copy = new World();
    copy.deleteMany(copy.createMany(9).slice(3));
    const loaded = deserialize(copy, JSON.stringify(serialize(world)), game);
    const contents = (place, list) =>
      list.map((entity) => [
        place.resources.get(StableIds).idOf(entity),
        describe(place, entity, (other) => list.indexOf(other)),
      ]);
    assert.deepEqual(contents(copy, loaded), contents(world, live));
  });
});

test('version 1 is read, and written back the same', () => {
  const world = new World();
  const [hero, other] = deserialize(world, fixture, game);
  const body = { position: [1.5, Infinity], parent: other, label: 'Hero', cache: 0 };
  assert.deepEqual(world.storage(Body).get(hero), body);
  assert.deepEqual(world.storage(Squad).get(other), { members: [hero, 0] });
  assert.deepEqual(world.storage(Data).get(other), {
    keys: new Set(['red']),
    prices: new Map([['rope', 3]]),
    bytes: Uint8Array.of(1, 2),
    odd: { $: undefined },
  });
  assert.deepEqual(world.resources.get(Score), { points: 7, leader: hero, dirty: true });
  assert.equal(world.resources.get(Score.withId('blue')).points, 2);
  assert.equal(world.resources.get(StableIds).entityOf('hero'), hero);
  assert.deepEqual(serialize(world), JSON.parse(fixture));
  assert.deepEqual(serialize(world, game), JSON.parse(fixture));
});

test('a group saves only its own, and transient things never are', () => {
  const world = new World();
  const outsider = buildEntity(world).with(Solid).with(Socket, new URL('file:///')).build();
  buildEntity(world).with(Solid).with(Target, outsider).build();
  world.resources.get(Entities);
  assert.deepEqual(serialize(world).entities[0], { components: { solid: true } });
  world.resources.get(Score);
  const { entities, resources } = serialize(world, group('aim', [Target]));
  assert.deepEqual([entities, resources], [[{ components: { target: 0 } }], {}]);
});

test('what is not data is refused by its path', () => {
  const world = new World();
  const value = { list: [new Date()] };
  buildEntity(world).with(Data, value).build();
  assert.throws(() => serialize(world), /data\.list\.0: a Date is not plain data/);
  value.list = value;
  assert.throws(() => serialize(world), /data\.list: it contains itself/);
  world.storage(component('data', flags()));
  assert.throws(() => serialize(world), /Two stored types are named "data"/);
});

test('bad data is refused with its cause, and changes nothing', () => {
  const cases = [
    ['"version": 1', '"version": 2', /version 2 .* only version 1/],
    ['elements/world', 'elements/delta', /not "game-elements\/world" data/],
    ['"entities"', '"things"', /needs "entities"/],
    ['"target"', '"aim"', /component "aim" is unknown/],
    ['"score#blue"', '"rank"', /resource "rank" is unknown/],
    ['"target": 1', '"target": 3', /refers to entity 3/],
    ['[1.5,', '["1.5",', /body\.position must be a list of 2 numbers/],
    ['"Set"', '"Function"', /data\.keys has a malformed value/],
    ['"hero"', '"taken"', /"taken" is taken/],
    ['"resources"', '', SyntaxError],
  ];
  for (const [good, bad, expected] of cases) {
    const world = new World();
    world.resources.get(StableIds).assign(world.create(), 'taken');
    assert.throws(() => deserialize(world, fixture.replace(good, bad), game), expected);
    assert.deepEqual([world.entityCount, world.resources.has(Score)], [1, false]);
  }
});

test('a field named __proto__ stays a field', () => {
  const world = new World();
  const [, entity] = deserialize(world, fixture.replace('"keys"', '"__proto__"'), game);
  const value = world.storage(Data).get(entity);
  assert.ok(Object.hasOwn(value, '__proto__') && !(value instanceof Set));
});
