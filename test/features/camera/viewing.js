import { Stage } from '../../../src/runtime/stage.ts';
import { probe } from '../../support/probe.js';

export const camera = (attributes = '', id = 'eye') =>
  `<game-camera id="${id}" ${attributes}></game-camera>`;

/** What the renderer is given. `position` and `back` are in the scene's space. */
export const viewOf = (world) =>
  probe(world, (ecs) => {
    const { matrix, ...lens } = ecs.resources.get(Stage).camera;
    return { ...lens, position: [...matrix.slice(9)], back: [...matrix.slice(6, 9)] };
  });
