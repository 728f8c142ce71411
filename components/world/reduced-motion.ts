/** Fewer drawn frames in a row are a change, such as a file that has loaded, and not motion. */
const MOVING_FRAMES = 8;

/** Notices a world that moves by itself in front of a visitor who has asked for less motion. */
export class ReducedMotion {
  readonly #preference = matchMedia('(prefers-reduced-motion: reduce)');
  #streak = 0;
  #isSettled = false;

  /** Takes each animation frame, and is true at most once: when the world should be paused. */
  observe(drew: boolean, isActive: boolean): boolean {
    // A visitor who has started to play wants the game.
    if ((this.#isSettled ||= isActive)) return false;
    this.#streak = drew ? this.#streak + 1 : 0;
    return (this.#isSettled = this.#streak >= MOVING_FRAMES && this.#preference.matches);
  }
}
