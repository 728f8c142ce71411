import type { World } from '../ecs/index.ts';
import { HookContext } from '../runtime/define-extension.ts';
import { definedSystems, defineSystem } from '../runtime/define-system.ts';
import { Stage } from '../runtime/stage.ts';
import type { Subject, TestSetup } from './setup.ts';
import type { TestBed } from './test-bed.ts';

/** Defines a system, and returns the function that keeps it out of all later scenes. */
function defineForNow(options: NonNullable<TestSetup['systems']>[number]): () => void {
  defineSystem(options);
  const index = definedSystems.length - 1;
  // Scenes remember how far they have read the list, so its place stays, for one that no scene uses.
  return () => (definedSystems[index] = { ...definedSystems[index], name: '', when: [] });
}

function sceneMarkup(scenes: NonNullable<TestSetup['scenes']>): string {
  const tags = Object.entries(scenes).map(([name, scene]) => {
    const attributes = Object.entries({ name, ...(typeof scene === 'string' ? {} : scene) }).map(
      ([key, value]) => `${key}="${String(value).replaceAll('"', '&quot;')}"`,
    );
    return `<game-scene ${attributes.join(' ')}>${typeof scene === 'string' ? scene : ''}</game-scene>`;
  });
  return tags.join('');
}

/** A real `<game-world>`. `undo` gathers what must be taken back when it has ended. */
export async function worldSubject(
  setup: TestSetup,
  bed: TestBed,
  undo: (() => void)[],
): Promise<Subject> {
  const { preset, markup = '', scenes = {}, systems = [], resources = [] } = setup;
  const running = new Set<World>();
  for (const [type, value] of resources) {
    // As a default, the value is there for whichever system is set up first.
    const { makeDefault } = type;
    Object.assign(type, { makeDefault: () => value });
    undo.push(() => Object.assign(type, { makeDefault }));
  }
  undo.push(
    defineForNow({
      name: 'test-kit',
      phase: 'prepare',
      setup(_: unknown, ecs: World) {
        running.add(ecs);
        for (const [type] of resources) ecs.resources.get(type);
        return ecs;
      },
      run: () => undefined,
      dispose: (_: unknown, ecs: World) => void running.delete(ecs),
    }),
  );
  for (const system of systems) undo.push(defineForNow(system));
  const renderer = preset === 'rendering' ? 'auto' : 'none';
  const world = await bed.mount(markup + sceneMarkup(scenes), { renderer, ...setup.attributes });
  return {
    world,
    get ecs() {
      const current = [...running].find(
        ({ resources }) =>
          resources.get(HookContext).game.element === world && !resources.get(Stage).isOverlay,
      );
      if (!current) throw new Error('No scene is running. After a switch, await game.step(0).');
      return current;
    },
    async step(ticks) {
      await world.settled();
      world.step(ticks);
      await world.settled();
    },
  };
}
