import { createQuery, createWorld, getStore, trait } from 'koota';
import {
  checksumOf,
  fragmentedEntities,
  packedEntities,
  simpleEntities,
  size,
  swaps,
  times,
} from '../workloads.js';

function populate(count, entities) {
  const world = createWorld();
  const types = times(count, (k) => trait({ value: k }));
  for (const components of entities) world.spawn(...components.map((k) => types[k]));
  const checksum = () => checksumOf(types.map((type) => getStore(world, type).value));
  return { world, types, checksum };
}

function increment([{ value: values }], entities) {
  for (let i = 0; i < entities.length; i++) values[entities[i].id()] += 1;
}

function swap([{ value: left }, { value: right }], entities) {
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i].id();
    const value = left[entity];
    left[entity] = right[entity];
    right[entity] = value;
  }
}

function iteration(count, entities, selections, update) {
  const { world, types, checksum } = populate(count, entities);
  const queries = selections.map((ks) => createQuery(...ks.map((k) => types[k])));
  return { step: () => queries.forEach((each) => world.query(each).useStores(update)), checksum };
}

export const packed = () => iteration(5, packedEntities, [[0], [1], [2], [3], [4]], increment);
export const simple = () => iteration(5, simpleEntities, swaps, swap);
export const fragmented = () => iteration(27, fragmentedEntities, [[26], [25]], increment);

function churn() {
  const { world, types } = populate(2, Array(size).fill([0]));
  return { world, b: types[1], withA: createQuery(types[0]), withB: createQuery(types[1]) };
}

export function cycle() {
  const { world, b, withA, withB } = churn();
  let seen = 0;
  const step = () => {
    for (let i = world.query(withA).length; i > 0; i--) world.spawn(b);
    const entities = world.query(withB);
    for (let i = 0; i < entities.length; i++) entities[i].destroy();
    seen += entities.length;
  };
  return { step, checksum: () => seen + world.query(withB).length };
}

export function toggle() {
  const { world, b, withA, withB } = churn();
  let seen = 0;
  const step = () => {
    const all = world.query(withA);
    for (let i = 0; i < all.length; i++) all[i].add(b);
    const entities = world.query(withB);
    for (let i = 0; i < entities.length; i++) entities[i].remove(b);
    seen += entities.length;
  };
  return { step, checksum: () => seen + world.query(withB).length };
}
