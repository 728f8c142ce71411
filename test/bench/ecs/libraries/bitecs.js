import { addComponent, addEntity, asBuffer, createWorld, query } from 'bitecs';
import { removeComponent, removeEntity } from 'bitecs';
import {
  checksumOf,
  fragmentedEntities,
  packedEntities,
  simpleEntities,
  size,
  times,
} from '../workloads.js';
import { increment, swap } from './entity-loops.js';

function populate(count, entities) {
  const world = createWorld();
  const types = times(count, () => ({ value: new Int32Array(entities.length + 1) }));
  for (const components of entities) {
    const entity = addEntity(world);
    for (const k of components) {
      addComponent(world, entity, types[k]);
      types[k].value[entity] = k;
    }
  }
  return { world, types, checksum: () => checksumOf(types.map(({ value }) => value)) };
}

export function packed() {
  const { world, types, checksum } = populate(5, packedEntities);
  const [a, b, c, d, e] = types;
  const systems = [
    () => increment(a.value, query(world, [a], asBuffer)),
    () => increment(b.value, query(world, [b], asBuffer)),
    () => increment(c.value, query(world, [c], asBuffer)),
    () => increment(d.value, query(world, [d], asBuffer)),
    () => increment(e.value, query(world, [e], asBuffer)),
  ];
  return { step: () => systems.forEach((run) => run()), checksum };
}

export function simple() {
  const { world, types, checksum } = populate(5, simpleEntities);
  const [a, b, c, d, e] = types;
  const systems = [
    () => swap(a.value, b.value, query(world, [a, b], asBuffer)),
    () => swap(c.value, d.value, query(world, [c, d], asBuffer)),
    () => swap(c.value, e.value, query(world, [c, e], asBuffer)),
  ];
  return { step: () => systems.forEach((run) => run()), checksum };
}

export function fragmented() {
  const { world, types, checksum } = populate(27, fragmentedEntities);
  const [last, data] = types.slice(25);
  const systems = [
    () => increment(data.value, query(world, [data], asBuffer)),
    () => increment(last.value, query(world, [last], asBuffer)),
  ];
  return { step: () => systems.forEach((run) => run()), checksum };
}

export function cycle() {
  const { world, types } = populate(2, Array(size).fill([0]));
  const [a, b] = types;
  let seen = 0;
  const step = () => {
    for (let i = query(world, [a]).length; i > 0; i--) addComponent(world, addEntity(world), b);
    const entities = query(world, [b]);
    seen += entities.length;
    for (let i = entities.length - 1; i >= 0; i--) removeEntity(world, entities[i]);
  };
  return { step, checksum: () => seen + query(world, [b]).length };
}

export function toggle() {
  const { world, types } = populate(2, Array(size).fill([0]));
  const [a, b] = types;
  let seen = 0;
  const step = () => {
    const all = query(world, [a]);
    for (let i = 0; i < all.length; i++) addComponent(world, all[i], b);
    const entities = query(world, [b]);
    seen += entities.length;
    for (let i = entities.length - 1; i >= 0; i--) removeComponent(world, entities[i], b);
  };
  return { step, checksum: () => seen + query(world, [b]).length };
}
