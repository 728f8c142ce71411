import fc from 'fast-check';
import {
  columns,
  component,
  dense,
  flags,
  group,
  hashMap,
  objects,
  resource,
  StableIds,
} from '../../../src/ecs/index.ts';

const synced = true;
export const Body = component(
  'body',
  columns({ position: [Float64Array, 2], parent: Float64Array, label: Array, cache: Int32Array }),
  { synced, references: ['parent'], transient: ['cache'] },
);
export const Squad = component('squad', dense(), { synced, references: ['members'] });
export const Target = component('target', hashMap(), { synced, references: true });
export const Data = component('data', objects(), { synced });
export const Solid = component('solid', flags(), { synced });
export const Note = component('note', objects());
export const Socket = component('socket', objects(), { transient: true });
export const Score = resource('score', () => ({ points: 0, leader: 0, dirty: true }), {
  references: ['leader'],
  transient: ['dirty'],
});
export const game = group('game', [Body, Squad, Target, Data, Solid, Note, Socket, Score]);

export const anyData = fc.oneof(
  fc.anything({ withMap: true, withSet: true, withTypedArray: true, maxDepth: 2, maxKeys: 3 }),
  fc.record(
    { $: fc.constantFrom('Map', 'undefined'), value: fc.double() },
    { noNullPrototype: true },
  ),
);

/** Applies one random operation. `entities` are all that there have been. */
export function mutate(world, entities, { op, pick, value }) {
  const entity = entities[pick % entities.length];
  const other = entities[(pick >> 3) % entities.length];
  const [type, made] = [
    [Body, { position: [pick, NaN], parent: other, label: `#${pick}` }],
    [Squad, { members: [other, entity, 0], size: pick }],
    [Target, other],
    [Data, value],
    [Solid, true],
  ][(pick >> 1) % 5];
  if (op === 'create') entities.push(world.create());
  else if (op === 'delete') world.delete(entity);
  else if (op === 'remove') world.storage(type).remove(entity);
  else if (!world.isAlive(entity)) return;
  else if (op === 'insert') world.storage(type).insert(entity, made);
  else if (op === 'name') {
    const ids = world.resources.get(StableIds);
    // Few names, so that those of the dead are used again.
    const id = `e${pick % 7}`;
    ids.assign(entity, ids.idOf(entity) || ids.entityOf(id) ? undefined : id);
  } else if (op === 'move') {
    const body = world.storage(Body);
    const index = body.add(entity);
    body.columns.position[index * 2] += 1;
    body.markModified(index);
  }
}

/** An entity's synced components, with `nameOf` in place of each reference. */
export function describe(world, entity, nameOf) {
  const [body, squad, target, data, solid] = [Body, Squad, Target, Data, Solid].map((type) =>
    world.storage(type).get(entity),
  );
  return {
    body: body && { ...body, parent: nameOf(body.parent) },
    squad: squad && { ...squad, members: squad.members.map(nameOf) },
    target: target === undefined ? 'none' : nameOf(target),
    data: world.storage(Data).contains(entity) && [data],
    solid,
  };
}
