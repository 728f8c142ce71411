import { gameResource } from '../../runtime/game-scope.ts';
import { InputState, type InputView } from './input-state.ts';

/** Shared by a game's scenes, so that a key stays held across a switch. */
export const Input = gameResource<InputState, InputView>('input', () => new InputState());
