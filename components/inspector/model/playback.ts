import { valueOfText, writeVariable } from '../../../src/game/rules/variables.ts';
import { tidy } from '../../../src/schema/text.ts';
import type { Editor } from './editor.ts';

/** Pause, step, play and reset. */
export class Playback {
  readonly #editor: Editor;
  #hasPaused = false;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get paused(): boolean {
    return this.#editor.world.game.paused;
  }

  set paused(paused: boolean) {
    this.#editor.world.game.paused = this.#hasPaused = paused;
    this.#editor.invalidate();
  }

  step(): void {
    this.paused = false;
    this.#editor.world.step(1);
    this.paused = true;
  }

  /** Starts the current scene again from the markup, with the variables' first values. */
  reset(): void {
    const { director, element, game } = this.#editor.world;
    if (!director.current) return;
    const beforeStart = (): void => {
      for (const tag of element.querySelectorAll('game-var[name]')) {
        const name = tidy(tag.getAttribute('name') ?? '');
        if (name)
          writeVariable(game.context.vars, name, valueOfText(tag.getAttribute('value') ?? '0'));
      }
    };
    director.enter(director.current, { beforeStart });
    void game.load();
  }

  /** A game must not stay paused once the button to play it has gone. */
  dispose(): void {
    if (this.#hasPaused) this.paused = false;
  }
}
