import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { DebugView } from '../debug/components.ts';
import { Snow } from './components.ts';
import { SnowFields } from './snow-fields.ts';

const Fields = resource('snow-fields', (scene) => new SnowFields(scene), { transient: true });

// This phase runs before every tick and every frame, so it sees each place that a thing has been.
defineSystem({
  name: 'snow',
  phase: 'prepare',
  when: [Snow],
  after: ['transform', 'terrain?'],
  write: { fields: Fields },
  run: ({ fields }) => fields.update(),
});

defineSystem({
  name: 'snow',
  phase: 'draw',
  when: [Snow],
  after: ['light?', 'model?'],
  read: { view: DebugView },
  write: { fields: Fields },
  run: ({ fields, view }) => fields.expose(view.mode === 'snow-light'),
});
