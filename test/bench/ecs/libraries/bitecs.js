import { addComponent, addEntity, asBuffer, createWorld, query } from 'bitecs';
import { removeComponent, removeEntity } from 'bitecs';
import { checksumOf, fragmentedEntities, packedEntities, simpleEntities } from '../workloads.js';
import { size, swaps, times } from '../workloads.js';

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

function increment(world, type) {
  const values = type.value;
  const entities = query(world, [type], asBuffer);
  for (let i = 0; i < entities.length; i++) values[entities[i]] += 1;
}

function swap(world, a, b) {
  const left = a.value;
  const right = b.value;
  const entities = query(world, [a, b], asBuffer);
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    const value = left[entity];
    left[entity] = right[entity];
    right[entity] = value;
  }
}

export function packed() {
  const { world, types, checksum } = populate(5, packedEntities);
  return { step: () => types.forEach((type) => increment(world, type)), checksum };
}

export function simple() {
  const { world, types, checksum } = populate(5, simpleEntities);
  return { step: () => swaps.forEach(([a, b]) => swap(world, types[a], types[b])), checksum };
}

export function fragmented() {
  const { world, types, checksum } = populate(27, fragmentedEntities);
  const step = () => {
    increment(world, types[26]);
    increment(world, types[25]);
  };
  return { step, checksum };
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
