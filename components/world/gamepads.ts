import { PAD_BUTTONS, PAD_DIRECTIONS, padCode } from '../../src/features/input/bindings.ts';
import type { InputState } from '../../src/features/input/input-state.ts';

/** A stick at rest is never quite in the middle. */
const DEAD_ZONE = 0.15;
const CODES = [...PAD_BUTTONS, ...PAD_DIRECTIONS].map(padCode);

function levelOf({ buttons, axes }: Gamepad, code: number): number {
  const direction = code - PAD_BUTTONS.length;
  if (direction < 0) return buttons[code]?.value || Number(buttons[code]?.pressed ?? 0);
  const push = (axes[direction >> 1] || 0) * (direction % 2 ? 1 : -1);
  return (push - DEAD_ZONE) / (1 - DEAD_ZONE);
}

/** Feeds all gamepads to the input as one. Tells whether there is any. */
export function pollGamepads(input: InputState): boolean {
  let pads: readonly (Gamepad | null)[];
  try {
    pads = navigator.getGamepads();
  } catch {
    // An insecure page has no such function, and a frame may be refused it.
    return false;
  }
  for (let code = 0; code < CODES.length; code++) {
    let level = 0;
    for (let i = 0; i < pads.length; i++) {
      const pad = pads[i];
      if (pad) level = Math.max(level, levelOf(pad, code));
    }
    input.setLevel(CODES[code], level);
  }
  return pads.some(Boolean);
}
