import { defineSystem } from '../../core.ts';
import { Input } from './components.ts';
import { ButtonEvents } from './intents.ts';

defineSystem({
  name: 'input',
  read: { input: Input },
  write: { channel: ButtonEvents },
  run({ input: { events }, channel }) {
    for (let i = 0; i < events.length; i++) channel.send(events[i]);
  },
});
