import type { Entity } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Stage } from '../../render.ts';
import { addDebugPass } from './debug-pass.ts';

interface Selection {
  entities: readonly Entity[];
  remove?: () => void;
}

/** After the debug views. */
const ORDER = 2e6;

const selections = new WeakMap<World, Selection>();

/**
 * Outlines these entities of a running scene, with their descendants, through whatever is in front of
 * them. Each call replaces the last, and one with no entities frees all that the outline needed.
 */
export function selectionOutline(
  { world }: { readonly world: World },
  entities: Iterable<Entity>,
): void {
  const selection = selections.get(world) ?? { entities: [] };
  selections.set(world, selection);
  selection.entities = [...entities];
  if (selection.entities.length === 0) {
    selection.remove?.();
    selection.remove = undefined;
  } else {
    selection.remove ??= addDebugPass(world, 'selection outline', ORDER, async (context) =>
      (await import('./outline-pass.ts')).setUpOutline(context, world, selection),
    );
  }
  world.resources.get(Stage).scene.touch();
}
