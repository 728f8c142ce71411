import { intent } from '../../ecs/index.ts';
import type { ButtonEvent } from './input-state.ts';

/** Every press and release of a key or pointer button, in order. */
export const ButtonEvents = intent<ButtonEvent>('button-events');
