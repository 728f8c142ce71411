import { defineFeature, entityIndex, field, Markup, writeStored } from '../../core.ts';
import { Model } from '../model/components.ts';
import { Animation } from './components.ts';

export type * from './elements.ts';
export { Animation };

defineFeature({
  name: 'animation',
  components: [Animation],
  events: { animationend: { help: 'A clip that does not loop has ended.' } },
  deeds: {
    play: {
      help: 'Plays the clip of a model that the value names, from its start.',
      value: field.text(),
      fits: (clip) => clip !== '',
      run({ ecs, entity, value }) {
        ecs.resources.get(Markup).setAttribute(entity, 'animation', value);
        const animations = ecs.storage(Animation);
        if (animations.contains(entity)) writeStored(animations, entityIndex(entity), 'time', 0);
      },
    },
    stop: {
      help: 'Puts a model back in its rest pose.',
      component: Model,
      run: ({ ecs, entity }) => void ecs.storage(Animation).remove(entity),
    },
  },
  // With any model, so that a script can start a clip on a loaded one without waiting.
  when: [Model],
  load: () => import('./systems.ts'),
});
