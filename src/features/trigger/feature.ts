import { defineFeature } from '../../core.ts';
import { Trigger } from './components.ts';

export { Trigger };
export { type TriggerEvent, TriggerEvents } from './intents.ts';

defineFeature({
  name: 'trigger',
  components: [Trigger],
  tags: { 'game-trigger': Trigger },
  events: {
    enter: { help: 'A visitor has come into a trigger.', ownedBy: Trigger },
    exit: { help: 'A visitor has left a trigger.', ownedBy: Trigger },
  },
  needs: ['physics'],
  load: () => import('./systems.ts'),
});
