import { COLOR, STAGE, xOf, yOf } from '../cubes/scene.js';
import { stageOf } from '../support/stages/game-elements.js';

const MOVING = 100;

export async function setUp({ backend, still }) {
  const cube = (attributes) => `<game-mesh color="${COLOR}" ${attributes}></game-mesh>`;
  const placeOf = (i) => `${((i % 400) - 200) * 0.4} -8 ${(Math.floor(i / 400) - 125) * 0.4}`;
  const floor = Array.from({ length: still }, (_, i) =>
    cube(`size="0.3" position="${placeOf(i)}"`),
  );
  const world = await stageOf(
    backend,
    STAGE,
    cube('class="moving"').repeat(MOVING) + floor.join(''),
  );
  const cubes = [...world.querySelectorAll('.moving')];
  return (frame) => {
    for (let i = 0; i < MOVING; i++) cubes[i].position = [xOf(i), yOf(i, frame), 0];
    world.step();
  };
}
