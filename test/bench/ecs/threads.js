// Prints the time of a compute-heavy join on this thread and on two workers. Also their module.
import { isMainThread } from 'node:worker_threads';
import {
  columns,
  component,
  join,
  ParallelDispatcher,
  parallelSystem,
  serveSystems,
  WorkerPool,
  World,
} from '../../../src/ecs/index.ts';

const Pendulum = component('pendulum', columns({ angle: Float64Array, speed: Float64Array }));

const swing = parallelSystem({
  name: 'swing',
  write: { pendulum: Pendulum },
  select: ({ pendulum }) => join(pendulum),
  chunkSize: 1000,
  run({ pendulum }, indices, start, end) {
    const { angle, speed } = pendulum.columns;
    for (let i = start; i < end; i++) {
      const index = indices[i];
      for (let step = 0; step < 10; step++) {
        speed[index] -= Math.sin(angle[index]) * 0.01;
        angle[index] += speed[index] * 0.01;
      }
    }
  },
});
serveSystems(swing);

async function timeOf(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) * 1000;
}

if (isMainThread) {
  const pool = new WorkerPool(import.meta.url, { size: 2 });
  const [one, two] = [new World(), new World()].map((world) => {
    for (const entity of world.createMany(100_000)) {
      world.storage(Pendulum).insert(entity, { angle: (entity % 1000) / 500 });
    }
    return new ParallelDispatcher(world, pool).add(swing);
  });
  const best = { one: Infinity, two: Infinity };
  for (let round = 0; round < 80; round++) {
    best.one = Math.min(best.one, await timeOf(() => one.dispatch()));
    best.two = Math.min(best.two, await timeOf(() => two.dispatchAsync()));
  }
  pool.dispose();
  const [expected, actual] = [one, two].map(({ world }) => world.storage(Pendulum).columns.angle);
  if (expected.some((angle, i) => angle !== actual[i])) throw new Error('The results differ.');
  console.log(JSON.stringify(best));
}
