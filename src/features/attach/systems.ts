// These run ahead of `transform`, so that whatever is attached to a model never lags behind it.
import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { Attaching } from './attaching.ts';
import { Attach } from './components.ts';

const Attachments = resource('attachments', (world) => new Attaching(world), { transient: true });

defineSystem({
  name: 'attach',
  phase: 'prepare',
  when: [Attach],
  after: ['model?', 'animation?'],
  before: ['transform'],
  write: { attaching: Attachments },
  run({ attaching }) {
    attaching.update();
    attaching.sockets.follow(false);
  },
});

for (const phase of ['physics', 'draw'] as const) {
  defineSystem({
    name: 'attach',
    phase,
    when: [Attach],
    after: ['animation?'],
    before: ['transform'],
    write: { attaching: Attachments },
    run: ({ attaching }) => attaching.sockets.follow(phase === 'draw'),
  });
}
