import { html, nothing, render } from 'lit';
import { clamp } from '../../../math/index.ts';
import type { Talk } from '../talk.ts';
import { Placed, type Size, type Spot } from './projection.ts';

/** In CSS pixels: the gap to the picture's edges, and to the speaker's crown. */
const MARGIN = 8;
const LIFT = 20;
/** How near to a corner the tail may go. */
const CORNER = 24;

/** Where each letter ends, so that no accent or emoji appears by halves. */
function letterEnds(text: string): number[] {
  const letters = [...new Intl.Segmenter().segment(text.slice(0, 2000))];
  return [0, ...letters.map(({ index, segment }) => index + segment.length)];
}

/** One line in a box that fits it. The box has its full size before the letters appear. */
export class Bubble {
  readonly #box = new Placed('bubble');
  readonly #tail = new Placed('tail');
  readonly #onNext: (event: MouseEvent) => void;
  #staging: Talk['staging'] | undefined;
  #ends: number[] = [];
  #shown = -1;
  #room = -1;

  constructor(parent: HTMLElement, onNext: (event: MouseEvent) => void) {
    this.#onNext = onNext;
    parent.append(this.#box.element);
  }

  /** `parts` are further names for the page's CSS. */
  write(talk: Talk, parts: string): void {
    const { staging, typed, choices } = talk;
    const text = talk.progress?.text ?? '';
    const { element } = this.#box;
    if (staging !== this.#staging) {
      [this.#staging, this.#ends, this.#shown] = [staging, letterEnds(text), -1];
      element.part.value = `bubble ${parts}`;
      element.classList.toggle('caption', !staging.speaker);
      this.#box.show(text !== '');
    }
    const shown = typed < 1 ? this.#ends[Math.floor(typed * (this.#ends.length - 1))] : Infinity;
    if (shown === this.#shown) return;
    this.#shown = shown;
    const waits = typed === 1 && talk.isModal && choices.length === 0 && !staging.parry;
    const next = html`<button
      type="button"
      class="next"
      part="next"
      aria-label="Next"
      @click=${this.#onNext}
    ></button>`;
    // A screen reader gets each line once and whole, from the log.
    // prettier-ignore
    const line = html`<div class="text" part="text" dir="auto" aria-hidden="true" tabindex="-1"><span>${text.slice(0, shown)}</span><span class="untyped">${text.slice(shown)}</span></div>`;
    const name = html`<div
      class="name"
      part="name"
      dir="auto"
      aria-hidden="true"
      .textContent=${staging.name}
    ></div>`;
    render(
      [staging.name ? name : nothing, line, waits ? next : nothing, this.#tail.element],
      element,
    );
  }

  /** Puts it over `head`, or with none at the bottom, and always above `floor` and in the picture. */
  place(head: Spot | undefined, { width }: Size, floor: number): void {
    const { element } = this.#box;
    if (floor !== this.#room) element.style.maxHeight = `${(this.#room = floor) - 2 * MARGIN}px`;
    const { offsetWidth, offsetHeight } = element;
    const left = clamp(
      (head?.x ?? width / 2) - offsetWidth / 2,
      MARGIN,
      width - MARGIN - offsetWidth,
    );
    const bottom = clamp(head ? head.y - LIFT : floor, MARGIN + offsetHeight, floor - MARGIN);
    this.#box.moveTo(left, bottom - offsetHeight);
    this.#tail.show(head?.isInView === true);
    const corner = Math.min(CORNER, offsetWidth / 2);
    if (head) this.#tail.moveTo(clamp(head.x - Math.round(left), corner, offsetWidth - corner), 0);
  }
}
