import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { Scatter } from './components.ts';
import { Scatterer } from './scatterer.ts';
import './originals.ts';

const Scattering = resource('scatterer', (world) => new Scatterer(world), { transient: true });

// Before a tick, for the colliders, and before a frame, since materials are only settled then.
for (const phase of ['prepare', 'draw'] as const) {
  defineSystem({
    name: 'scatter',
    phase,
    when: [Scatter],
    after: ['transform', 'model?', ...(phase === 'draw' ? [] : ['terrain?', 'physics?'])],
    before: phase === 'draw' ? ['camera'] : [],
    write: { scatterer: Scattering },
    run: ({ scatterer }) => scatterer.update(),
  });
}
