import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { Text, TextRuler } from './components.ts';
import { TextStaging } from './staging.ts';

const Staging = resource('text-staging', (world) => new TextStaging(world), { transient: true });

defineSystem({
  name: 'text',
  phase: 'draw',
  when: [Text],
  after: ['transform', 'face-camera?'],
  before: ['camera'],
  write: { staging: Staging },
  setup: ({ staging }, world) => void world.resources.insert(TextRuler, staging),
  run: ({ staging }) => staging.update(),
  dispose: ({ staging }) => staging.dispose(),
});

defineSystem({
  name: 'billboard',
  phase: 'draw',
  when: [Text],
  after: ['camera'],
  write: { staging: Staging },
  run: ({ staging }) => staging.turnBillboards(),
});
