import { defineSystem } from '../../runtime/define-system.ts';
import { Stage } from '../../runtime/stage.ts';
import { Ambient, Background, Fog } from './components.ts';

/** Tells whether `values` differ from `seen`, and makes them equal. */
function takeChanges(seen: Record<string, unknown>, values: Record<string, unknown>): boolean {
  let changed = false;
  for (const key in values) {
    changed ||= seen[key] !== values[key];
    seen[key] = values[key];
  }
  return changed;
}

defineSystem({
  name: 'look',
  phase: 'draw',
  read: { background: Background, ambient: Ambient, fog: Fog },
  write: { stage: Stage },
  setup: () => ({ background: {}, ambient: {}, fog: {} }),
  run({ background, ambient, fog, stage: { scene, isOverlay } }, seen) {
    const { look } = scene;
    if (takeChanges(seen.background, background)) {
      const color = background.color ?? (isOverlay ? [0, 0, 0, 0] : null);
      look.background = color && [color[0], color[1], color[2], color[3]];
      scene.touch();
    }
    if (takeChanges(seen.ambient, ambient)) {
      const { color, intensity } = ambient;
      const [r, g, b] = color ?? [0, 0, 0];
      look.ambient = [r * intensity, g * intensity, b * intensity];
      look.environment = color ? 'none' : 'sky';
      look.environmentIntensity = intensity;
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
