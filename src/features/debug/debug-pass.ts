import { Diagnostics } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { type PassBehavior, type PassUse, Stage } from '../../render.ts';

/** Adds a pass with no attributes, after tone mapping. Returns the function that takes it out. */
export function addDebugPass(
  world: World,
  name: string,
  order: number,
  setup: PassBehavior['setup'],
): () => void {
  const { scene } = world.resources.get(Stage);
  const use: PassUse = {
    definition: { name, fields: {}, stage: 'display', order, setup },
    values: {},
    images: {},
    fail(cause) {
      const message = `The ${name} is off: ${cause}`;
      world.resources.get(Diagnostics).error({ code: 'pass-failed', message });
    },
  };
  scene.addPass(use);
  return () => scene.removePass(use);
}
