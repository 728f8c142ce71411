import { defineSceneExtension } from '../../runtime/define-extension.ts';
import * as field from '../../schema/types/index.ts';

export const Transition = defineSceneExtension({
  name: 'transition',
  fields: {
    duration: field.number({
      default: 0.6,
      min: 0,
      max: 60,
      unit: 's',
      help: 'How long the fade into this scene takes, out and in together.',
    }),
    color: field.color({ default: 'black', help: 'The colour that the picture fades through.' }),
  },
});
