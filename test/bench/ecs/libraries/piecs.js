import { createEntitySystem, World } from 'piecs';
import {
  checksumOf,
  fragmentedEntities,
  packedEntities,
  simpleEntities,
  size,
  times,
} from '../workloads.js';
import { increment, swap } from './entity-loops.js';

function build(count, entities, makeSystems) {
  const world = new World();
  const types = times(count, () => ({
    id: world.createComponentId(),
    value: new Int32Array(entities.length + 1),
  }));
  for (const each of makeSystems(types, world)) world.registerSystem(each);
  world.initialize();
  for (const components of entities) {
    const entity = world.createEntity();
    for (const k of components) {
      world.addComponent(entity, types[k]);
      types[k].value[entity] = k;
    }
  }
  return {
    step: () => world.update(),
    checksum: () => checksumOf(types.map(({ value }) => value)),
  };
}

const over = (types, execute) => createEntitySystem(execute, (query) => query.every(...types));

export const packed = () =>
  build(5, packedEntities, ([a, b, c, d, e]) => [
    over([a], (entities) => increment(a.value, entities)),
    over([b], (entities) => increment(b.value, entities)),
    over([c], (entities) => increment(c.value, entities)),
    over([d], (entities) => increment(d.value, entities)),
    over([e], (entities) => increment(e.value, entities)),
  ]);

export const simple = () =>
  build(5, simpleEntities, ([a, b, c, d, e]) => [
    over([a, b], (entities) => swap(a.value, b.value, entities)),
    over([c, d], (entities) => swap(c.value, d.value, entities)),
    over([c, e], (entities) => swap(c.value, e.value, entities)),
  ]);

export const fragmented = () =>
  build(27, fragmentedEntities, ({ 25: last, 26: data }) => [
    over([data], (entities) => increment(data.value, entities)),
    over([last], (entities) => increment(last.value, entities)),
  ]);

export function cycle() {
  let seen = 0;
  const { step } = build(2, Array(size).fill([0]), ([a, b], world) => {
    const prefab = world.prefabricate([b]);
    return [
      over([a], (entities) => {
        for (let i = entities.length; i > 0; i--) world.createEntity(prefab);
      }),
      over([b], (entities) => {
        seen += entities.length;
        for (let i = entities.length - 1; i >= 0; i--) world.deleteEntity(entities[i]);
      }),
    ];
  });
  return { step, checksum: () => seen };
}

export function toggle() {
  let seen = 0;
  const { step } = build(2, Array(size).fill([0]), ([a, b], world) => [
    over([a], (entities) => {
      for (let i = entities.length - 1; i >= 0; i--) world.addComponent(entities[i], b.id);
    }),
    over([b], (entities) => {
      seen += entities.length;
      for (let i = entities.length - 1; i >= 0; i--) world.removeComponent(entities[i], b.id);
    }),
  ]);
  return { step, checksum: () => seen };
}
