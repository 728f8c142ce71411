import { resource } from '../../ecs/index.ts';
import { InputState, type InputView } from './input-state.ts';

export const Input = resource<InputState, InputView>('input', () => new InputState(), {
  transient: true,
});
