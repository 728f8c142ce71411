/** Long enough that scrolling past and back costs nothing. */
const DELAY_MILLISECONDS = 10_000;

/** Tells when an element has been more than two screens away for a while, and when it is back. */
export class FarWatch {
  readonly #nearness: IntersectionObserver;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: Element, onChange: (isFar: boolean) => void) {
    this.#nearness = new IntersectionObserver(
      (entries) => {
        clearTimeout(this.#timer);
        if (entries[entries.length - 1].isIntersecting) onChange(false);
        else this.#timer = setTimeout(onChange, DELAY_MILLISECONDS, true);
      },
      { rootMargin: '200%' },
    );
    this.#nearness.observe(element);
  }

  dispose(): void {
    this.#nearness.disconnect();
    clearTimeout(this.#timer);
  }
}
