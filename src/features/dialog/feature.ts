import { defineFeature } from '../../core.ts';
import { Dialog } from './components.ts';
import { stopDeed, talkDeed } from './deeds.ts';
import { dialogMembers } from './members.ts';

export type * from './elements.ts';

defineFeature({
  name: 'dialog',
  icon: 'M2 2.5h12V11H7.5l-3 3v-3H2zM5 5.5h6M5 8h4',
  tags: { 'game-dialog': { component: Dialog, members: dialogMembers } },
  events: {
    dialogline: { help: 'A line of a dialogue has begun.' },
    dialogchoices: { help: 'A dialogue offers its choices.' },
    dialogend: { help: 'A dialogue has ended.' },
    parry: { help: 'A parry has been made, missed or evaded.' },
  },
  deeds: { talk: talkDeed, stop: stopDeed },
  assetTypes: [
    {
      name: 'story',
      extensions: ['ink'],
      importLoader: async () => (await import('./story/load-story.ts')).loadStory,
    },
  ],
  load: () => Promise.all([import('./systems.ts'), import('./views/systems.ts')]),
});
