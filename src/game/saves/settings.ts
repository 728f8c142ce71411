import { defineGameExtension, defineSceneExtension } from '../../runtime/define-extension.ts';
import * as field from '../../schema/types/index.ts';

export const Autosave = defineGameExtension({
  name: 'autosave',
  fields: {
    key: field.text({ help: 'Keeps the game in the browser’s storage, under this key.' }),
    interval: field.number({
      default: 10,
      min: 1,
      unit: 's',
      help: 'Seconds of play between saves. Scene switches and leaving the page save too.',
    }),
    resume: field.flag({
      default: true,
      help: 'Goes on from the stored game when the page opens.',
    }),
  },
});

export const Saved = defineSceneExtension({
  name: 'saved',
  fields: {
    enabled: field.flag({
      default: true,
      help: 'False for a menu, which autosave should not store.',
    }),
  },
});
