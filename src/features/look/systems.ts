import { defineSystem, takeChanges } from '../../core.ts';
import { Stage } from '../../render.ts';
import { Background, Fog } from './components.ts';

defineSystem({
  name: 'look',
  phase: 'draw',
  read: { background: Background, fog: Fog },
  write: { stage: Stage },
  setup: () => ({ background: {}, fog: {} }),
  run({ background, fog, stage: { scene, isOverlay } }, seen) {
    const { look } = scene;
    if (takeChanges(seen.background, background)) {
      const color = background.color ?? (isOverlay ? [0, 0, 0, 0] : null);
      look.background = color && [color[0], color[1], color[2], color[3]];
      scene.touch();
    }
    if (takeChanges(seen.fog, fog)) {
      const { color, near, far } = fog;
      // A short `fog-far` alone should not end before the default `fog-near` begins.
      look.fog = color && {
        color: [color[0], color[1], color[2]],
        near: near < far ? near : 0,
        far,
      };
      scene.touch();
    }
  },
});
