import { defineSystem } from '../../core.ts';
import { Sound } from './components.ts';
import { Audio } from './game-audio.ts';
import { outputOf } from './output.ts';
import { read, SceneSounds, write } from './scene-sounds.ts';

defineSystem({
  name: 'sound',
  phase: 'draw',
  when: [Sound],
  after: ['camera'],
  read,
  write,
  setup: (data) => new SceneSounds(data),
  run: (_, sounds) => sounds.update(),
  dispose: (_, sounds) => sounds.dispose(),
});

defineSystem({
  name: 'mixer',
  phase: 'draw',
  write: { audio: Audio },
  run({ audio }) {
    if (audio.src || audio.output) outputOf(audio).update();
  },
});
