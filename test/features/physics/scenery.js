// Markup and models that the tests of physics and of the player share.
import { Transform } from '../../../src/engine.ts';
import { GltfBuilder } from '../../support/gltf.js';
import { probe } from '../../support/probe.js';
import { mount } from '../../support/world.js';

/** Its top is at y = 0. */
export const FLOOR =
  '<game-mesh id="floor" size="100 1 100" position="0 -0.5 0" body="fixed"></game-mesh>';

export const mesh = (attributes, inside = '') => `<game-mesh ${attributes}>${inside}</game-mesh>`;

/** Mounts a scene, and returns `world`, `scene`, and each element that has an id, by its id. */
export async function stage(html, sceneAttributes = '') {
  const world = await mount(`<game-scene ${sceneAttributes}>${html}</game-scene>`);
  const named = [...world.querySelectorAll('[id]')].map((element) => [element.id, element]);
  return { world, scene: world.firstElementChild, ...Object.fromEntries(named) };
}

/** What `read` gives after each of `ticks` ticks. */
export function record(world, ticks, read) {
  return Array.from({ length: ticks }, (_, tick) => {
    world.step();
    return read(tick);
  });
}

export const spread = (values) => Math.max(...values) - Math.min(...values);

export const xyz = ({ x, y, z }) => [x, y, z];

/** A model of separate triangles, which each of `nodes` shows once. */
export function modelOf(corners, nodes = [{}]) {
  const gltf = new GltfBuilder();
  const POSITION = gltf.accessor(corners);
  for (const node of nodes) gltf.meshNode({ attributes: { POSITION } }, node);
  return gltf.url();
}

/** The triangles of one-metre tiles at y = 0, from the origin along +x and +z. */
export function tiles(columns, rows) {
  return Array.from({ length: columns * rows }, (_, i) => {
    const [x, z] = [i % columns, Math.floor(i / columns)];
    return [x, 0, z, x, 0, z + 1, x + 1, 0, z + 1, x, 0, z, x + 1, 0, z + 1, x + 1, 0, z];
  }).flat();
}

/** Two metres wide and one high, standing on its origin. */
export const PYRAMID = modelOf(
  [
    [-1, 0, 1, 1, 0, 1],
    [1, 0, 1, 1, 0, -1],
    [1, 0, -1, -1, 0, -1],
    [-1, 0, -1, -1, 0, 1],
  ].flatMap((edge) => [...edge, 0, 1, 0]),
);

/** How many transforms are marked as changed in the next `ticks` ticks. */
export function countMoves(world, ticks) {
  const changes = probe(world, (ecs) => ecs.storage(Transform).changes());
  changes.read();
  world.step(ticks);
  return changes.read().count;
}

/** Collects the events of these types that reach `target`. */
export function listen(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}
