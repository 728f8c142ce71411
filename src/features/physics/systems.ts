import { init } from '@dimforge/rapier3d-compat';
import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { Gravity, PhysicsHandles, Simulation } from './components.ts';
import { Stepper } from './stepper.ts';

const Stepping = resource('stepping', (world) => new Stepper(world), { transient: true });

function defineSystems(): void {
  defineSystem({
    name: 'physics',
    phase: 'prepare',
    when: ['physics'],
    write: { stepper: Stepping, handles: PhysicsHandles },
    setup: ({ stepper }, world) => void world.resources.insert(Simulation, stepper),
    run: ({ stepper }) => stepper.update(),
    dispose({ stepper, handles }) {
      handles.clear();
      stepper.dispose();
    },
  });

  defineSystem({
    name: 'physics',
    phase: 'physics',
    when: ['physics'],
    read: { gravity: Gravity },
    write: { stepper: Stepping },
    run({ stepper, gravity }) {
      stepper.setGravity(gravity.acceleration);
      stepper.step();
    },
  });
}

/** Initialises Rapier, and then defines the systems that call it. */
export async function startPhysics(): Promise<void> {
  await init();
  defineSystems();
}
