import { stageOf } from '../support/stages/game-elements.js';
import { blobUrlOf, COUNT, placeOf, STAGE, startOf } from './crowd.js';

export async function setUp({ backend, model, clip }) {
  const src = await blobUrlOf(model);
  const character = (_, i) => `<game-model src="${src}" position="${placeOf(i).join(' ')}"
    animation="${clip}" animation-time="${startOf(i)}"></game-model>`;
  const world = await stageOf(backend, STAGE, Array.from({ length: COUNT }, character).join(''));
  return () => world.step();
}
