import { defineSystem } from '../../runtime/define-system.ts';
import { Input } from './components.ts';
import { ButtonEvents } from './intents.ts';

defineSystem({
  name: 'input',
  write: { input: Input, events: ButtonEvents },
  run: ({ input, events }) => input.beginTick(events),
});
