// Looks into a running scene the way that a page can: through a system.
import { defineSystem, entityIndex, Time, WorldTransform } from '../../src/engine.ts';
import { Stage } from '../../src/runtime/stage.ts';

let question;

defineSystem({
  name: 'test-probe',
  phase: 'draw',
  setup: (_, world) => world,
  run: (_, world) => question?.(world),
});

/** What `ask(ecsWorld)` gives at the end of a frame of a `<game-world>`. No time passes. */
export function probe(world, ask) {
  let answer;
  question = (ecs) => (answer = ask(ecs));
  try {
    world.step(0);
  } finally {
    question = undefined;
  }
  return answer;
}

/** Where an entity tag is in its scene. */
export function worldPosition(element) {
  const world = element.closest('game-world') ?? element.getRootNode().host.closest('game-world');
  const at = entityIndex(element.entity) * 12 + 9;
  return probe(world, (ecs) => [...ecs.storage(WorldTransform).columns.matrix.slice(at, at + 3)]);
}

/** How many ticks the current scene has run. */
export const ticksOf = (world) => probe(world, (ecs) => ecs.resources.get(Time).tick);

/** Where the picture is taken from. */
export const eyeOf = (world) =>
  probe(world, (ecs) => [...ecs.resources.get(Stage).camera.matrix.slice(9)]);
