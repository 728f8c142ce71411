import { defineFeature } from '../../core.ts';

export type * from './elements.ts';
export { defineStateMachine } from './define-state-machine.ts';

defineFeature({
  name: 'state-machine',
  events: { statechange: { help: 'A state machine or a player has changed its state.' } },
});
