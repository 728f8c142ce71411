// The module of the pools in these tests, and a scenario that runs in Node and in a page.
import {
  columns,
  component,
  Entities,
  flags,
  join,
  not,
  ParallelDispatcher,
  parallelSystem,
  resource,
  serveSystems,
  system,
  World,
} from '../../../src/ecs/index.ts';

export const Position = component('position', columns({ at: [Float64Array, 2] }));
export const Heat = component('heat', columns({ degrees: Float32Array }, { capacity: 2000 }));
export const Trace = component('trace', columns({ onWorker: Uint8Array }));
export const Pinned = component('pinned', flags());
export const Wind = resource('wind', () => ({ speed: 1 }));
/** A counter in shared memory. */
export const Meeting = resource('meeting');

function overAll(name, type, visit, rest) {
  return parallelSystem({
    name,
    write: { own: type },
    select: ({ own }) => join(own),
    run(data, indices, start, end) {
      for (let i = start; i < end; i++) visit(data.own.columns, indices[i], data);
    },
    ...rest,
  });
}

export const drift = overAll(
  'drift',
  Position,
  ({ at }, index, { wind }) => (at[index * 2] += Math.sin(at[index * 2 + 1]++) * wind.speed),
  {
    read: { wind: Wind, pinned: Pinned },
    select: ({ own, pinned }) => join(own, not(pinned)),
    chunkSize: 37,
  },
);
export const warm = overAll(
  'warm',
  Heat,
  ({ degrees }, index, { position, pinned }) =>
    (degrees[index] += pinned.containsIndex(index) ? 1 : position.columns.at[index * 2]),
  { read: { position: Position, pinned: Pinned } },
);
export const trace = overAll(
  'trace',
  Trace,
  (own, index) => (own.onWorker[index] = !globalThis.isTestThread),
);
export const faulty = overAll(
  'faulty',
  Position,
  ({ at }, index) => {
    if (index % 100 === 50) throw new RangeError(`entity ${index}`);
    at[index * 2 + 1] += 0.5;
  },
  { chunkSize: 64 },
);
export const fatal = overAll('fatal', Trace, () => (globalThis.process?.exit ?? close)());

/** Throws unless another thread arrives while this one waits. */
function meet(_, index, { meeting }) {
  if (Atomics.add(meeting, 0, 1) === 1) Atomics.notify(meeting, 0);
  else if (Atomics.wait(meeting, 0, 1, 20_000) === 'timed-out') throw new Error('Nobody came.');
}
const read = { meeting: Meeting };
export const meetings = {
  systems: [overAll('left', Position, meet, { read }), overAll('right', Heat, meet, { read })],
  chunks: [overAll('halves', Trace, meet, { read, chunkSize: 1 })],
};

serveSystems(drift, warm, trace, faulty, fatal, ...Object.values(meetings).flat());

export const breed = system({
  name: 'breed',
  write: { entities: Entities, position: Position, heat: Heat, pinned: Pinned, wind: Wind },
  run({ entities, position, heat, pinned, wind }) {
    wind.speed++;
    entities.delete(entities.entityAt(wind.speed * 3));
    for (let i = 0; i < 150; i++) {
      const entity = entities.create();
      position.insert(entity, { at: [0, i] });
      heat.add(entity);
      if (i % 7 === 0) pinned.insert(entity);
    }
  },
});

export function setUp(pool, systems) {
  globalThis.isTestThread = true;
  const world = new World();
  const errors = [];
  const onError = (error, name) => errors.push(`${name}: ${error}`);
  const dispatcher = new ParallelDispatcher(world, pool, { onError, development: true });
  for (const each of systems) dispatcher.add(each);
  const [first, second] = world.createMany(2);
  for (const type of [Position, Heat, Trace]) world.storage(type).add(first);
  world.storage(Trace).add(second);
  return { world, dispatcher, errors, first };
}

/** Plays some frames through `dispatch` or `dispatchAsync`, and returns all that came of them. */
export async function play(pool, method) {
  const { world, dispatcher, errors } = setUp(pool, [drift, trace, faulty, warm, breed]);
  const { degrees } = world.storage(Heat).columns;
  const reader = world.storage(Position).changes();
  const changes = [];
  for (let frame = 0; frame < 6; frame++) {
    await dispatcher[method]();
    world.maintain();
    changes.push(reader.read().count);
  }
  const at = [...world.storage(Position).columns.at];
  return {
    outcome: { at, degrees: [...degrees], changes, errors },
    usedWorkers: world.storage(Trace).columns.onWorker[0] === 1,
  };
}
