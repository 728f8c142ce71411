import { gameResource } from '../../core.ts';
import { InputState, type InputView } from './input-state.ts';

export { keyOf, touchCode } from './bindings.ts';
export type { InputState, InputView };

/** Shared by a game's scenes, so that a key stays held across a switch. */
export const Input = gameResource<InputState, InputView>('input', () => new InputState());

/** A stick held all the way turns a view as fast as a drag of this many pixels in each tick. */
export const STICK_LOOK_PIXELS = 14;
