import { defineGameExtension } from '../../src/runtime/define-extension.ts';
import type { Field, StoredOf } from '../../src/schema/field.ts';
import { flag, text } from '../../src/schema/types/scalar.ts';

const label = (english: string, help: string): Field<string, string> =>
  text({ default: english, help });
const keyLabel = (english: string): Field<string, string> =>
  label(english, 'Follows its key in the start prompt.');

export const Ui = defineGameExtension({
  name: 'ui',
  fields: {
    shows: flag({ default: true, help: 'Shows the start prompt and the buttons.' }),
    start: label('Play', 'The button of a world that loads on a click.'),
    loading: label('Loading', 'The name of the progress bar.'),
    prompt: label('Click to play', 'The start prompt.'),
    touchPrompt: label('Tap to play', 'The start prompt on a touch screen.'),
    move: keyLabel('move'),
    jump: keyLabel('jump'),
    sprint: keyLabel('run'),
    dash: keyLabel('dash'),
    roll: keyLabel('roll'),
    leave: keyLabel('leave'),
    pause: label('Pause', 'The name of the pause button.'),
    mute: label('Mute', 'The name of the mute button.'),
    fullScreen: label('Full screen', 'The name of the full-screen button.'),
  },
});

export type UiSettings = StoredOf<typeof Ui.fields>;
