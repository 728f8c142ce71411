import type { InputState } from '../../src/features/input/input-state.ts';
import type { Settings } from '../../src/features/player/components.ts';
import { type Hint, keyHints, touchButtons } from './hints.ts';
import type { TouchControls } from './touch-controls.ts';

/** Keeps the start prompt's keys and the touch controls in line with the player and the bindings. */
export class SteeringUi {
  readonly #screen: HTMLElement;
  readonly #input: InputState;
  #player: Settings | undefined;
  #mode: Settings['mode'] | undefined;
  #version = 0;
  #wantsTouch = false;
  #touch: TouchControls | undefined;
  #shownButtons = '';

  constructor(screen: HTMLElement, input: InputState) {
    this.#screen = screen;
    this.#input = input;
  }

  get hints(): Hint[] {
    return this.#player ? keyHints(this.#input.actions.bindings, this.#player) : [];
  }

  isCurrent(player: Settings | undefined): boolean {
    const isSame = player === this.#player && player?.mode === this.#mode;
    return isSame && this.#version === this.#input.actions.version;
  }

  /** Resolves once any touch controls show, whose code is downloaded only then. */
  async update(player: Settings | undefined, isTouched: boolean): Promise<void> {
    const { actions } = this.#input;
    [this.#player, this.#mode, this.#version] = [player, player?.mode, actions.version];
    this.#wantsTouch = isTouched && player !== undefined;
    if (!this.#wantsTouch) return this.dispose();
    const { TouchControls } = await import('./touch-controls.ts');
    if (!this.#wantsTouch || !this.#player) return;
    const buttons = touchButtons(actions.bindings, this.#player);
    if (this.#touch && JSON.stringify(buttons) === this.#shownButtons) return;
    this.#shownButtons = JSON.stringify(buttons);
    (this.#touch ??= new TouchControls(this.#screen, this.#input)).show(buttons);
  }

  dispose(): void {
    this.#wantsTouch = false;
    this.#touch?.dispose();
    this.#touch = undefined;
  }
}
