import { defineFeature } from '../../core.ts';
import { Music, Muted, Sound, Volume } from './components.ts';
import { play, soundMembers, stop } from './members.ts';

export type * from './elements.ts';
export { Sound };
export { SoundRequests } from './intents.ts';

defineFeature({
  name: 'audio',
  icon: 'M2 6h2.5L8 3v10l-3.5-3H2zM10.5 6c1 1.2 1 2.8 0 4M12.5 4c2 2.3 2 5.7 0 8',
  components: [Sound],
  extensions: [Music, Volume, Muted],
  tags: { 'game-sound': Sound },
  members: soundMembers,
  events: { soundend: { help: 'A sound has played to its end.' } },
  deeds: {
    play: {
      help: 'With no value, starts a sound.',
      component: Sound,
      fits: (value) => value === '',
      run: ({ ecs, entity }) => play(ecs, entity),
    },
    stop: { help: 'Stops a sound.', component: Sound, run: ({ ecs, entity }) => stop(ecs, entity) },
  },
  assetTypes: [
    {
      name: 'audio',
      extensions: 'ogg oga opus mp3 m4a aac wav flac weba'.split(' '),
      importLoader: async () => (await import('./load-audio.ts')).loadAudio,
    },
  ],
  when: [Sound],
  load: () => import('./systems.ts'),
});
