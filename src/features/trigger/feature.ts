import { defineFeature } from '../../core.ts';
import { Trigger } from './components.ts';

export type * from './elements.ts';
export { Trigger };
export { type TriggerEvent, TriggerEvents } from './intents.ts';

defineFeature({
  name: 'trigger',
  icon: 'M2.5 5V2.5H5M11 2.5h2.5V5M13.5 11v2.5H11M5 13.5H2.5V11M7 2.5h2M7 13.5h2M2.5 7v2M13.5 7v2',
  components: [Trigger],
  tags: { 'game-trigger': Trigger },
  events: {
    enter: { help: 'A visitor has come into a trigger.', ownedBy: Trigger },
    exit: { help: 'A visitor has left a trigger.', ownedBy: Trigger },
  },
  needs: ['physics'],
  load: () => import('./systems.ts'),
});
