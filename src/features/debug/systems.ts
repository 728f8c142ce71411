import { defineSystem, Time } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Stage } from '../../render.ts';
import { type DebugMode, DebugView } from './components.ts';
import { addDebugPass } from './debug-pass.ts';

interface Shown {
  readonly world: World;
  mode: DebugMode;
  remove: (() => void) | undefined;
  tick: number;
}

/** After the passes of the game itself. */
const ORDER = 1e6;

function show(world: World, mode: DebugMode): Shown['remove'] {
  if (mode === 'none' || mode === 'snow-light') return undefined;
  return addDebugPass(world, `debug view "${mode}"`, ORDER, async (context) =>
    (await import('./views.ts')).setUpView(context, mode, world),
  );
}

defineSystem({
  name: 'debug view',
  phase: 'draw',
  read: { view: DebugView, time: Time },
  write: { stage: Stage },
  setup: (_, world): Shown => ({ world, mode: 'none', remove: undefined, tick: 0 }),
  run({ view: { mode }, time, stage }, shown) {
    if (mode !== shown.mode) {
      shown.remove?.();
      shown.remove = show(shown.world, (shown.mode = mode));
      stage.scene.touch();
    }
    // A collider with nothing to show can move in a picture that is otherwise still.
    if (mode === 'colliders' && shown.tick !== time.tick) stage.scene.touch();
    shown.tick = time.tick;
  },
});
