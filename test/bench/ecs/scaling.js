// Prints the time, memory and garbage of a world with as many entities as its argument says.
import { getHeapSpaceStatistics } from 'node:v8';
import { columns, component, Dispatcher, join, system, World } from '../../../src/ecs/index.ts';
import { timeStep } from './timing.js';

const Position = component('position', columns({ x: Float32Array, y: Float32Array }));
const Velocity = component('velocity', columns({ x: Float32Array, y: Float32Array }));

const move = system({
  name: 'move',
  read: { velocity: Velocity },
  write: { position: Position },
  setup: ({ position, velocity }) => join(position, velocity),
  run({ position, velocity }, moving) {
    const { x, y } = position.columns;
    const { x: dx, y: dy } = velocity.columns;
    const { count, indices } = moving.read();
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      x[index] += dx[index];
      y[index] += dy[index];
      position.markModified(index);
    }
  },
});

const watch = system({
  name: 'watch',
  read: { position: Position },
  setup: ({ position }) => position.changes(),
  run: (_, changes) => changes.read(),
});

function build(count) {
  const world = new World();
  const dispatcher = new Dispatcher(world).add(move).add(watch);
  const [position, velocity] = [world.storage(Position), world.storage(Velocity)];
  for (let i = 0; i < count; i++) {
    const entity = world.create();
    position.add(entity);
    velocity.insert(entity, { x: 1, y: 2 });
  }
  return () => {
    dispatcher.dispatch();
    world.maintain();
  };
}

function retained() {
  // The second collection finishes freeing the buffers that the first one found.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function youngBytesOver(frames, frame) {
  const young = () => getHeapSpaceStatistics().find((s) => s.space_name === 'new_space');
  globalThis.gc();
  const before = young().space_used_size;
  for (let i = 0; i < frames; i++) frame();
  return young().space_used_size - before;
}

// Many short frames, so that the measurement's own few objects come to nothing per frame.
const shortFrame = build(1000);
timeStep(shortFrame);
const garbage = youngBytesOver(10_000, shortFrame) / 10_000;

// Timed once, after the compiler has warmed up: a repeat would reuse the pages of a small world.
timeStep(() => build(1000));
const empty = retained();
const start = performance.now();
const frame = build(Number(process.argv[2]));
const buildTime = (performance.now() - start) * 1000;
const frameTime = timeStep(frame, 400);
const bytes = retained() - empty;
frame();
console.log(JSON.stringify({ buildTime, frameTime, bytes, garbage }));
