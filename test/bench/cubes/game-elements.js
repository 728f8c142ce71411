import { defineComponent, defineSystem, field, join, Transform } from '/dist/engine.js';
import { stageOf } from '../support/stages/game-elements.js';
import { COLOR, COUNT, STAGE, xOf, yOf, zOf } from './scene.js';

const cubesWith = (count, attributeOf) =>
  Array.from(
    { length: count },
    (_, i) => `<game-mesh color="${COLOR}" roughness="1" ${attributeOf(i)}></game-mesh>`,
  ).join('');

async function movedByProperty(backend, count) {
  const world = await stageOf(
    backend,
    STAGE,
    cubesWith(count, () => ''),
  );
  const cubes = [...world.querySelectorAll('game-mesh')];
  return (frame) => {
    for (let i = 0; i < count; i++) cubes[i].position = [xOf(i), yOf(i, frame), zOf(i)];
    world.step();
  };
}

async function movedBySystem(backend, count) {
  const Wave = defineComponent({
    name: 'wave',
    storage: 'columns',
    fields: { place: field.number() },
  });
  let frame = 0;
  defineSystem({
    name: 'wave',
    phase: 'frame',
    read: { waves: Wave },
    write: { transforms: Transform },
    setup: ({ waves, transforms }) => join(waves, transforms),
    run({ waves, transforms }, cubes) {
      const { position } = transforms.columns;
      const { place } = waves.columns;
      const { count, indices } = cubes.read();
      for (let i = 0; i < count; i++) {
        const index = indices[i];
        const cube = place[index] | 0;
        position[index * 3] = xOf(cube);
        position[index * 3 + 1] = yOf(cube, frame);
        position[index * 3 + 2] = zOf(cube);
        transforms.markModified(index);
      }
    },
  });
  const world = await stageOf(
    backend,
    STAGE,
    cubesWith(count, (i) => `wave="${i}"`),
  );
  return (index) => {
    frame = index;
    world.step();
  };
}

export const setUp = ({ backend, bySystem, count = COUNT }) =>
  (bySystem ? movedBySystem : movedByProperty)(backend, count);
