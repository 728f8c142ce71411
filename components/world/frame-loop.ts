/** Calls back on every animation frame, while it is enabled and its element is in view. */
export class FrameLoop {
  readonly #onFrame: (seconds: number) => void;
  readonly #visibility: IntersectionObserver;
  #enabled = false;
  #inView = false;
  #request: number | undefined;
  #lastTime: number | undefined;

  constructor(element: Element, onFrame: (seconds: number) => void) {
    this.#onFrame = onFrame;
    this.#visibility = new IntersectionObserver((entries) => {
      this.#inView = entries[entries.length - 1].isIntersecting;
      this.#update();
    });
    this.#visibility.observe(element);
  }

  set enabled(enabled: boolean) {
    this.#enabled = enabled;
    this.#update();
  }

  dispose(): void {
    this.#visibility.disconnect();
    this.enabled = false;
  }

  #update(): void {
    if (this.#enabled && this.#inView) {
      this.#request ??= requestAnimationFrame(this.#frame);
      return;
    }
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = this.#lastTime = undefined;
  }

  readonly #frame = (time: number): void => {
    const seconds = (time - (this.#lastTime ?? time)) / 1000;
    this.#lastTime = time;
    this.#request = requestAnimationFrame(this.#frame);
    this.#onFrame(seconds);
  };
}
