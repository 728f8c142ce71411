import { defineSystem } from '../../core.ts';
import { optional } from '../../ecs/index.ts';
import { Simulation } from '../physics/components.ts';
import { Joint } from './components.ts';
import { Joints } from './joints.ts';
import { JointRest } from './rest.ts';

// Not in `prepare`: a save is restored after that has run, and before the first tick.
defineSystem({
  name: 'joint',
  phase: 'physics',
  when: [Joint],
  after: ['transform'],
  before: ['physics?'],
  read: { simulation: optional(Simulation) },
  // This also makes the storage that a save is restored into.
  write: { rests: JointRest },
  setup: (_, scene) => new Joints(scene),
  run({ simulation }, joints) {
    if (!simulation) return;
    simulation.update();
    joints.update(simulation);
  },
});
