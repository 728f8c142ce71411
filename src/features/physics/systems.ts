import { init } from '@dimforge/rapier3d-compat';
import { resource } from '../../ecs/index.ts';
import { defineSystem } from '../../runtime/define-system.ts';
import { Gravity, PhysicsHandles, Simulation, SIMULATED } from './components.ts';
import { Stepper } from './stepper.ts';

const Stepping = resource('stepping', (world) => new Stepper(world), { transient: true });

function defineSystems(): void {
  defineSystem({
    name: 'physics',
    phase: 'prepare',
    when: SIMULATED,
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
    when: SIMULATED,
    read: { gravity: Gravity },
    write: { stepper: Stepping },
    run({ stepper, gravity }) {
      stepper.setGravity(gravity.acceleration);
      stepper.step();
    },
  });
}

let started: Promise<void> | undefined;

/** Initialises Rapier once for the page. After a failure, the next call tries again. */
export function startPhysics(): Promise<void> {
  return (started ??= init().then(defineSystems, (error: unknown) => {
    started = undefined;
    throw error;
  }));
}
