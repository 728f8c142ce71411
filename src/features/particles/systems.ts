import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { Particles } from './components.ts';
import { Emitters } from './emitters.ts';
import { BurstRequests } from './intents.ts';

const Emitting = resource('emitters', (world) => new Emitters(world), { transient: true });

// Before every tick, so that a burst has its own time and place however many ticks a frame has.
defineSystem({
  name: 'particles',
  phase: 'prepare',
  when: [Particles],
  after: ['transform'],
  read: { requests: BurstRequests },
  write: { emitters: Emitting },
  run: ({ requests, emitters }) => emitters.update(requests.read()),
});

defineSystem({
  name: 'particles',
  phase: 'draw',
  when: [Particles],
  after: ['transform'],
  write: { emitters: Emitting },
  run: ({ emitters }) => emitters.advance(),
});
