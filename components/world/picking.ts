import type { Reporter } from '../../src/game/markup/reporter.ts';
import type { Game } from '../../src/runtime/game.ts';
import { messageOf } from '../../src/schema/text.ts';
import type { EntityPointer } from './entity-pointer.ts';

const TYPES = ['pointermove', 'pointerdown', 'pointerup', 'pointerleave', 'click'] as const;
/** In pixels. A press that travels further is a drag. */
const SLIP = { mouse: 5, touch: 12 };
/** How often, in seconds, it looks whether something has moved under a still pointer. */
const HOVER_INTERVAL = 0.1;

/** Hands a world's pointer events to its entities. The code for that comes with the pointer. */
export class Picking {
  /** Resolves once every click so far has been delivered. */
  settled: Promise<unknown> | undefined;
  readonly #screen: HTMLElement;
  readonly #game: Game;
  readonly #reporter: Reporter;
  readonly #listening = new AbortController();
  #pointer: EntityPointer | undefined;
  #isLoading = false;
  /** The start of a press that can still become a click. */
  #press: PointerEvent | undefined;
  #sinceHover = 0;

  constructor(screen: HTMLElement, game: Game, reporter: Reporter) {
    this.#screen = screen;
    this.#game = game;
    this.#reporter = reporter;
    const { signal } = this.#listening;
    for (const type of TYPES) {
      screen.addEventListener(type, (event) => this.#onEvent(event as PointerEvent), { signal });
    }
  }

  /** Call after a frame. */
  update(seconds = HOVER_INTERVAL): void {
    if ((this.#sinceHover += seconds) < HOVER_INTERVAL) return;
    this.#sinceHover = 0;
    this.#pointer?.hover();
  }

  dispose(): void {
    this.#listening.abort();
  }

  #onEvent(event: PointerEvent): void {
    const { type } = event;
    const target = event.target as Element;
    // An entity's own event passes by here if its scene shows a HUD.
    if ('point' in event || (!event.isPrimary && type !== 'click')) return;
    const isOnPicture = target === this.#screen || target.matches('#screen > :is(canvas, img)');
    if (type === 'pointerdown') this.#press = isOnPicture ? event : undefined;
    if (this.#press && this.#hasDragged(this.#press, event)) this.#press = undefined;
    this.settled ??= this.#load();
    if (type !== 'click') return this.#deliver(event, isOnPicture && type !== 'pointerleave');
    if (!isOnPicture || (!this.#press && event.isTrusted)) return;
    this.#press = undefined;
    // Whose click it is will be known later, and the page must not hear of it twice.
    if (this.#isLoading) event.stopPropagation();
    this.#deliver(event, true);
  }

  #hasDragged(press: PointerEvent, { clientX, clientY, pointerType }: PointerEvent): boolean {
    const slip = pointerType === 'mouse' ? SLIP.mouse : SLIP.touch;
    return Math.hypot(clientX - press.clientX, clientY - press.clientY) > slip;
  }

  #deliver(event: PointerEvent, isOnPicture: boolean): void {
    if (this.#pointer) return this.#pointer.take(event, isOnPicture);
    if (!this.#isLoading) return;
    void this.settled?.then(() => {
      if (this.#listening.signal.aborted) return;
      if (this.#pointer) this.#pointer.take(event, isOnPicture);
      else if (event.type === 'click') this.#game.context.element.click();
    });
  }

  async #load(): Promise<void> {
    this.#isLoading = true;
    try {
      const { EntityPointer } = await import('./entity-pointer.ts');
      this.#pointer = new EntityPointer(this.#screen, this.#game);
    } catch (error) {
      const message = `Could not load the engine's picking code: ${messageOf(error)}`;
      this.#reporter.report('error', { code: 'feature-failed', message });
    }
    this.#isLoading = false;
  }
}
