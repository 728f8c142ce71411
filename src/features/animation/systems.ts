import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { Clips, Model } from '../model/components.ts';
import { Animator } from './animator.ts';
import { clipControls } from './clip-controls.ts';

const Animations = resource('animations', (world) => new Animator(world), { transient: true });

// With every model, so that it can tell a clip that came with the file from one set later.
const early = {
  name: 'animation',
  when: [Model],
  before: ['transform'],
  write: { animator: Animations },
};

defineSystem({
  ...early,
  phase: 'prepare',
  after: ['model?'],
  setup: (_, scene) => void scene.resources.insert(Clips, clipControls(scene)),
  run: ({ animator }) => animator.takeChanges(),
});

// After scripts have chosen the clips, and before bodies follow the bones that they hang from.
defineSystem({ ...early, phase: 'physics', run: ({ animator }) => animator.tick() });

defineSystem({ ...early, phase: 'draw', run: ({ animator }) => animator.markMoving() });
