import { columns, component, Dispatcher, join, system, World } from '../../../../src/ecs/index.ts';
import { checksumOf, times } from '../workloads.js';
import { incrementRange, swapRange } from './range-loops.js';

export function populate(count, entities, options) {
  const world = new World();
  const types = times(count, (k) => component(`c${k}`, columns({ value: Int32Array }, options)));
  for (const components of entities) {
    const entity = world.create();
    for (const k of components) world.storage(types[k]).insert(entity, { value: k });
  }
  const arrays = types.map((type) => world.storage(type).columns.value);
  const dispatching = (...systems) => {
    const dispatcher = new Dispatcher(world);
    for (const each of systems) dispatcher.add(each);
    return { step: () => dispatcher.dispatch(), checksum: () => checksumOf(arrays) };
  };
  return { world, types, arrays, dispatching };
}

/** A system that writes some components, and has their join as its state. */
export function over(write, run) {
  const name = Object.values(write)
    .map((type) => type.name)
    .join();
  return system({ name, write, setup: (data) => join(...Object.values(data)), run });
}

export function increment(values, { count, starts, ends }) {
  for (let r = 0; r < count; r++) incrementRange(values, starts[r], ends[r]);
}

export function swap(left, right, { count, starts, ends }) {
  for (let r = 0; r < count; r++) swapRange(left, right, starts[r], ends[r]);
}
