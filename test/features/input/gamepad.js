/** Plugs in a gamepad for one test. `onPoll` runs whenever the game looks at it. */
export function plugGamepad(onPoll) {
  const buttons = Array.from({ length: 17 }, () => ({ value: 0, pressed: false }));
  const pad = { buttons, axes: [0, 0, 0, 0], mapping: 'standard' };
  navigator.getGamepads = () => (onPoll?.(pad), [null, pad]);
  window.dispatchEvent(new Event('gamepadconnected'));
  return pad;
}

afterEach(() => delete navigator.getGamepads);
