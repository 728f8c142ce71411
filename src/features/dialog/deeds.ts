import { type Deed, field, tidy } from '../../core.ts';
import { Dialog } from './components.ts';
import { conversationOf, start, stop } from './members.ts';

export const talkDeed: Deed<string> = {
  help: 'Starts a dialogue at the knot that the value names, unless it is playing already.',
  component: Dialog,
  looksInside: true,
  value: field.text(),
  run({ ecs, entity, value, event }) {
    const conversation = conversationOf(ecs, entity);
    // One key often both starts a dialogue and advances it.
    const isSamePress = conversation?.wasJustDismissed && event === 'action';
    if (!conversation?.progress?.playing && !isSamePress) start(ecs, entity, tidy(value));
  },
};

export const stopDeed: Deed = {
  help: 'Ends a dialogue.',
  component: Dialog,
  run: ({ ecs, entity }) => stop(ecs, entity),
};
