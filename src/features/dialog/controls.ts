// What the visitor's keys and buttons mean among choices.
import type { InputView } from '../input/components.ts';

export const DIALOG_ACTIONS = ['advance', 'parry-left', 'parry-up', 'parry-right'];

export function selectionStep(input: InputView): number {
  return Number(input.action('move-back').pressed) - Number(input.action('move-forward').pressed);
}

/** The index of the choice that is taken in this tick, or -1. */
export function pickedChoice(input: InputView, selected: number): number {
  for (let i = 0; i < input.events.length; i++) {
    const { code, down } = input.events[i];
    const digit = down && /^(?:Digit|Numpad)([1-9])$/.exec(code)?.[1];
    if (digit) return Number(digit) - 1;
  }
  // A click that misses the choices takes none.
  return input.action('advance').pressed && !input.wasPressed('Mouse0') ? selected : -1;
}
