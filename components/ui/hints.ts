// What the start prompt and a touch screen show of a game's actions.
import { type Binding, keyOf } from '../../src/features/input/bindings.ts';
import type { Settings } from '../../src/features/player/components.ts';

export type Bindings = ReadonlyMap<string, Binding>;

/** A key, and what it does. */
type Hint = readonly [string, (typeof DEEDS)[number] | 'move' | 'leave'];

const DEEDS = ['jump', 'sprint', 'dash', 'roll'] as const;

/** Whether an action does anything for this player. The game's own actions are taken to. */
function isOfUse(action: string, player: Settings): boolean {
  const isAgile = player.mode === 'third-person';
  if (action === 'dash') return isAgile && player.dashDistance > 0;
  if (action === 'roll') return isAgile && player.rollDistance > 0;
  return action !== 'jump' || player.jumpHeight > 0;
}

export function keyHints(bindings: Bindings, player: Settings): Hint[] {
  const moves = ['forward', 'left', 'back', 'right'].map((way) => keyOf(bindings, `move-${way}`));
  const others = DEEDS.filter((action) => isOfUse(action, player)).map((action): Hint => [
    keyOf(bindings, action),
    action,
  ]);
  const hints: Hint[] = [[moves.join(''), 'move'], ...others, ['Esc', 'leave']];
  return hints.filter(([key]) => key);
}

/** The name and the label of each button. */
export function touchButtons(bindings: Bindings, player: Settings): [string, string][] {
  return [...bindings]
    .filter(([action, { touch }]) => touch && isOfUse(action, player))
    .map(([action, { touch }]) => [action, touch]);
}
