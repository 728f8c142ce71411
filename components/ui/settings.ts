import { defineGameExtension } from '../../src/runtime/define-extension.ts';
import type { Field, StoredOf } from '../../src/schema/field.ts';
import { flag, text } from '../../src/schema/types/scalar.ts';

const keyLabel = (english: string): Field<string, string> =>
  text({ default: english, help: 'Follows its key in the start prompt.' });

export const Ui = defineGameExtension({
  name: 'ui',
  fields: {
    shows: flag({ default: true, help: 'Shows the start prompt and the buttons.' }),
    start: text({ default: 'Play', help: 'The button of a world that loads on a click.' }),
    loading: text({ default: 'Loading', help: 'The name of the progress bar.' }),
    prompt: text({ default: 'Click to play', help: 'The start prompt.' }),
    touchPrompt: text({ default: 'Tap to play', help: 'The start prompt on a touch screen.' }),
    move: keyLabel('move'),
    jump: keyLabel('jump'),
    sprint: keyLabel('run'),
    dash: keyLabel('dash'),
    roll: keyLabel('roll'),
    leave: keyLabel('leave'),
    pause: text({ default: 'Pause', help: 'The name of the pause button.' }),
    mute: text({ default: 'Mute', help: 'The name of the mute button.' }),
    fullScreen: text({ default: 'Full screen', help: 'The name of the full-screen button.' }),
  },
});

export type UiSettings = StoredOf<typeof Ui.fields>;
