/** The progress bar and the curtain of a fade. The world's box styles them. */
export class Overlay {
  readonly #screen: HTMLElement;
  readonly #curtain = Object.assign(document.createElement('div'), { id: 'curtain' });
  readonly #bar = Object.assign(document.createElement('progress'), { part: 'progress' });

  constructor(screen: HTMLElement) {
    this.#screen = screen;
    screen.append(this.#curtain);
  }

  /** From 0 to 1. With `undefined` the bar goes. */
  showProgress(progress: number | undefined, label: string): void {
    if (progress === undefined) return this.#bar.remove();
    this.#bar.value = progress;
    this.#bar.setAttribute('aria-label', label);
    if (!this.#bar.isConnected) this.#screen.append(this.#bar);
  }

  /** Covers the picture with a colour (1), or uncovers it (0). */
  async fade(opacity: number, seconds: number, color?: string): Promise<void> {
    const { style } = this.#curtain;
    if (color) style.backgroundColor = color;
    style.transition = `opacity ${seconds}s`;
    style.opacity = String(opacity);
    // A timer also ends in a hidden tab, where no transition runs.
    if (seconds > 0) await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    if (style.opacity === String(opacity)) style.transition = 'none';
  }

  dispose(): void {
    this.#curtain.remove();
    this.#bar.remove();
  }
}
