/** The buttons of a standard gamepad, in the order of the Gamepad API. */
export const PAD_BUTTONS =
  'A B X Y LB RB LT RT Back Start LS RS DpadUp DpadDown DpadLeft DpadRight'.split(' ');

/** The two directions of each of its axes, the negative one first. */
export const PAD_DIRECTIONS = ['LeftStick', 'RightStick'].flatMap((stick) =>
  ['Left', 'Right', 'Up', 'Down'].map((way) => stick + way),
);

/** What sets off an action. */
export interface Binding {
  /** Keys and pointer buttons. */
  readonly keys: readonly string[];
  readonly gamepad: readonly string[];
  /** The label of its button on a touch screen, or empty for no button. */
  readonly touch: string;
}

const bind = (keys: string, gamepad: string, touch = ''): Binding => ({
  keys: keys.match(/\w+/g) ?? [],
  gamepad: gamepad.match(/\w+/g) ?? [],
  touch,
});

export const UNBOUND = bind('', '');

export const DEFAULT_BINDINGS: ReadonlyMap<string, Binding> = new Map([
  ['move-forward', bind('KeyW ArrowUp', 'LeftStickUp DpadUp')],
  ['move-left', bind('KeyA ArrowLeft', 'LeftStickLeft DpadLeft')],
  ['move-back', bind('KeyS ArrowDown', 'LeftStickDown DpadDown')],
  ['move-right', bind('KeyD ArrowRight', 'LeftStickRight DpadRight')],
  ['look-up', bind('', 'RightStickUp')],
  ['look-left', bind('', 'RightStickLeft')],
  ['look-down', bind('', 'RightStickDown')],
  ['look-right', bind('', 'RightStickRight')],
  ['jump', bind('Space', 'A', 'Jump')],
  ['sprint', bind('ShiftLeft ShiftRight', 'LS LT')],
  ['dash', bind('KeyQ', 'X', 'Dash')],
  ['roll', bind('KeyC', 'B', 'Roll')],
  ['fire', bind('Mouse0 KeyF', 'RT')],
  ['use', bind('KeyE', 'Y')],
  ['pause', bind('KeyP', 'Start')],
]);

/** Actions that a game has only once it has a dialogue. */
export const DIALOG_BINDINGS: ReadonlyMap<string, Binding> = new Map([
  ['advance', bind('Space Enter NumpadEnter KeyE Mouse0', 'A')],
  ['parry-left', bind('KeyJ', 'LB')],
  ['parry-up', bind('KeyI', 'Y')],
  ['parry-right', bind('KeyL', 'RB')],
]);

export const padCode = (name: string): string => `Pad${name}`;

/** The code that an action's touch control presses. */
export const touchCode = (action: string): string => `Touch:${action}`;

const ARROWS: Record<string, string> = { Up: '↑', Left: '←', Down: '↓', Right: '→' };

/** The label of an action's first key. */
export function keyOf(bindings: ReadonlyMap<string, Binding>, action: string): string {
  const code = bindings.get(action)?.keys[0] ?? '';
  if (code.startsWith('Arrow')) return ARROWS[code.slice(5)];
  return code === 'Mouse0' ? 'Click' : code.replace(/^(Key|Digit)|(?<=Shift|Control|Alt)\w+/, '');
}
