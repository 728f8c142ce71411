import { defineSystem } from '../../core.ts';
import { Stage } from '../../render.ts';
import { Dissolve } from './components.ts';
import { Dissolver } from './dissolver.ts';
import './see-through.ts';

defineSystem({
  name: 'dissolve',
  phase: 'draw',
  when: [Dissolve],
  // The camera comes after all that is staged.
  after: ['camera', 'billboard?'],
  write: { stage: Stage },
  setup: (_, world) => new Dissolver(world),
  run: (_, dissolver) => dissolver.update(),
});
