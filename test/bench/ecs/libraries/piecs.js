import { createEntitySystem, World } from 'piecs';
import { checksumOf, fragmentedEntities, packedEntities, simpleEntities } from '../workloads.js';
import { size, swaps, times } from '../workloads.js';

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

const increment = (type) =>
  over([type], (entities) => {
    const values = type.value;
    for (let i = 0, count = entities.length; i < count; i++) values[entities[i]] += 1;
  });

const swap = (a, b) =>
  over([a, b], (entities) => {
    const left = a.value;
    const right = b.value;
    for (let i = 0, count = entities.length; i < count; i++) {
      const entity = entities[i];
      const value = left[entity];
      left[entity] = right[entity];
      right[entity] = value;
    }
  });

export const packed = () => build(5, packedEntities, (types) => types.map(increment));

export const simple = () =>
  build(5, simpleEntities, (types) => swaps.map(([a, b]) => swap(types[a], types[b])));

export const fragmented = () =>
  build(27, fragmentedEntities, (types) => [increment(types[26]), increment(types[25])]);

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
