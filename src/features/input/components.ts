import { gameResource } from '../../core.ts';
import { component, hashMap, resource } from '../../ecs/index.ts';
import { InputState, type InputView } from './input-state.ts';

export { keyOf, touchCode } from './bindings.ts';
export type { InputState, InputView };

/** Shared by a game's scenes, so that a key stays held across a switch. */
export const Input = gameResource<InputState, InputView>('input', () => new InputState());

/** A stick held all the way turns a view as fast as a drag of this many pixels in each tick. */
export const STICK_LOOK_PIXELS = 14;

/** On an entity that the visitor steers. Other features mean this one by "the player". */
export const Avatar = component(
  'avatar',
  hashMap<{ readonly mode: 'first-person' | 'third-person' }>(),
  { transient: true },
);

/** While it is `active`, players stand still. One that is not steered turns to the yaw `facing`. */
export const PlayerHold = resource<{ active: boolean; facing: number | undefined }>(
  'player-hold',
  () => ({ active: false, facing: undefined }),
  { transient: true },
);
