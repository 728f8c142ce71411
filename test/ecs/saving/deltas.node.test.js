import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  buildEntity,
  DeltaReader,
  DeltaWriter,
  runWith,
  StableIds,
  World,
} from '../../../src/ecs/index.ts';
import { forAll, operations } from '../support.js';
import { anyData, Body, Data, describe, game, mutate, Note, Solid, Target } from './game.js';

const fixture = JSON.parse(readFileSync(new URL('deltas-v1.json', import.meta.url), 'utf8'));

function setUp() {
  const [source, mirror] = [new World(), new World()];
  const [ids, mirrorIds] = [source, mirror].map((world) => world.resources.get(StableIds));
  const writer = new DeltaWriter(source);
  const reader = new DeltaReader(mirror, game);
  const named = (id) => ids.entityOf(ids.assign(source.create(), id));
  const sync = () => reader.apply(JSON.stringify(writer.delta()));
  return { source, mirror, ids, mirrorIds, writer, reader, named, sync };
}

test('a mirror follows random changes', () => {
  const ops = 'create create name name name delete insert insert insert remove move sync'.split(
    ' ',
  );
  forAll(operations(ops, anyData), (steps) => {
    const { source, mirror, ids, mirrorIds, writer, sync } = setUp();
    const entities = source.createMany(5);
    for (const step of [...steps, { op: 'sync' }]) {
      if (step.op !== 'sync') {
        mutate(source, entities, step);
        continue;
      }
      sync();
      const names = entities.flatMap((entity) => ids.idOf(entity) ?? []);
      const contents = (world, map) =>
        names.map((id) => describe(world, map.entityOf(id), (other) => map.idOf(other)));
      assert.equal(mirror.entityCount, names.length);
      assert.deepEqual(contents(mirror, mirrorIds), contents(source, ids));
    }
    const { created, deleted, changed, removed } = writer.delta();
    assert.deepEqual([created, deleted, changed, removed].flat(), []);
  });
});

test('version 1 is written and read', () => {
  const { source, mirror, mirrorIds, writer, reader, named } = setUp();
  const [hero, rat] = ['hero', 'rat'].map(named);
  source.storage(Target).insert(hero, rat);
  source.storage(Solid).insert(hero);
  source.storage(Note).insert(hero, 'not synced');
  buildEntity(source).with(Solid).build();
  assert.deepEqual(writer.delta(), fixture[0]);
  source.delete(rat);
  source.storage(Solid).remove(hero);
  source.storage(Target).insert(hero, 0);
  assert.deepEqual(writer.delta(), fixture[1]);

  reader.apply(fixture[0]);
  assert.equal(mirror.storage(Target).get(mirrorIds.entityOf('hero')), mirrorIds.entityOf('rat'));
  reader.apply(fixture[1]);
  assert.deepEqual([mirror.entityCount, mirror.storage(Solid).count], [1, 0]);
});

test('deltas cross a MessageChannel, and leave transient fields alone', async (t) => {
  const { source, mirror, mirrorIds, writer, reader, named } = setUp();
  const { port1, port2 } = new MessageChannel();
  t.after(() => port1.close());
  const hero = named('hero');
  for (const x of [1, 2]) {
    source.storage(Body).insert(hero, { position: [x, 0], cache: 100 });
    port1.postMessage(writer.delta());
    reader.apply(...(await once(port2, 'message')));
    mirror.storage(Body).columns.cache[0]++;
  }
  const { position, cache } = mirror.storage(Body).get(mirrorIds.entityOf('hero'));
  assert.deepEqual([position, cache], [[2, 0], 2]);
});

test('a bad delta changes nothing, and the right one still applies', () => {
  const { mirror, reader } = setUp();
  const [first, second] = fixture;
  const refuses = (delta, expected) => assert.throws(() => reader.apply(delta), expected);
  refuses(second, /Delta 2 came in place of 1/);
  refuses({ ...first, version: 2 }, /version 2/);
  refuses({ ...first, created: [1] }, /"created" is malformed/);
  refuses({ ...first, changed: [['hero', 'note', '']] }, /synced component "note" is unknown/);
  refuses({ ...first, changed: [['hero', 'body', 1]] }, /body must be an object/);
  runWith(mirror, {}, () => refuses(first, /inside a system/));
  assert.equal(mirror.entityCount, 0);
  reader.apply(first);
  refuses({ ...first, sequence: 2 }, /"hero" is taken/);
  assert.equal(mirror.entityCount, 2);
});

test('a delta that throws loses no change', () => {
  const { source, mirror, writer, named, sync } = setUp();
  const hero = named('hero');
  source.storage(Solid).insert(hero);
  source.storage(Data).insert(hero, () => {});
  assert.throws(() => writer.delta(), /a Function is not plain data/);
  source.storage(Data).remove(hero);
  sync();
  assert.equal(mirror.storage(Solid).count, 1);
});

test('a stable id is unique, and for life', () => {
  const { source, ids, named } = setUp();
  const hero = named('hero');
  assert.throws(() => named('hero'), /"hero" is taken/);
  assert.throws(() => ids.assign(hero, 'other'), /has the stable id "hero" already/);
  assert.equal(
    runWith(source, { write: { StableIds } }, () => ids.assign(hero)),
    'hero',
  );
  assert.notEqual(ids.assign(source.create()), ids.assign(source.create()));
  source.delete(hero);
  assert.deepEqual([ids.entityOf('hero'), ids.idOf(hero)], [0, undefined]);
});
