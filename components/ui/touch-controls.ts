import { css, html, render } from 'lit';
import { touchCode } from '../../src/features/input/bindings.ts';
import type { InputState } from '../../src/features/input/input-state.ts';
import type { Settings } from '../../src/features/player/components.ts';
import { type Bindings, touchButtons } from './hints.ts';

/*
 * @csspart stick - The stick on a touch screen.
 * @csspart touch-button - The button of an action on a touch screen.
 */

const styles = css`
  :host {
    position: absolute;
    inset: auto 12px 12px;
    z-index: 2;
    display: flex;
    justify-content: space-between;
    align-items: end;
    pointer-events: none;
  }
  .stick,
  .button {
    display: grid;
    flex: none;
    place-content: center;
    box-sizing: border-box;
    border: 2px solid #fff9;
    border-radius: 50%;
    color: var(--game-ui-color, #fff);
    background: var(--game-ui-background, #151a2266);
    font-size: 0.87em;
    pointer-events: auto;
    touch-action: none;
  }
  .stick {
    width: 104px;
    height: 104px;
  }
  .knob {
    width: 44px;
    height: 44px;
    border-radius: 50%;
    background: #fffb;
    pointer-events: none;
  }
  .buttons {
    display: flex;
    flex-flow: row-reverse wrap-reverse;
    gap: 8px;
    max-width: 120px;
  }
  .button {
    width: 56px;
    height: 56px;
    overflow: hidden;
  }
  .held {
    background: #fff6;
  }
`;

/** In CSS pixels: how far the knob goes, and how far it must before anything moves. */
const REACH = 36;
const SLACK = 4;
const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const;

/** A stick and buttons in the lower corners of a touch screen. */
export class TouchControls {
  readonly #host = document.createElement('div');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #input: InputState;
  /** The control under each finger. */
  readonly #fingers = new Map<number, HTMLElement>();
  #shown = '';

  constructor(screen: HTMLElement, input: InputState) {
    this.#input = input;
    this.#host.id = 'touch';
    this.#host.setAttribute('exportparts', 'stick, touch-button');
    if (styles.styleSheet) this.#root.adoptedStyleSheets = [styles.styleSheet];
    for (const type of POINTER_EVENTS) {
      this.#root.addEventListener(type, (event) => this.#onPointer(event as PointerEvent));
    }
    this.#root.addEventListener('click', (event) => event.stopPropagation());
    this.#root.addEventListener('contextmenu', (event) => event.preventDefault());
    screen.append(this.#host);
  }

  show(bindings: Bindings, player: Settings): void {
    const buttons = touchButtons(bindings, player);
    if (JSON.stringify(buttons) === this.#shown) return;
    this.#shown = JSON.stringify(buttons);
    this.#letGo();
    const all = buttons.map(
      ([name, label]) =>
        html`<div class="button" part="touch-button" role="button" data-action=${name}>
          ${label}
        </div>`,
    );
    render(
      html`<div class="stick" part="stick" aria-hidden="true"><div class="knob"></div></div>
        <div class="buttons">${all}</div>`,
      this.#root,
    );
  }

  dispose(): void {
    this.#letGo();
    this.#host.remove();
  }

  #letGo(): void {
    for (const control of this.#fingers.values()) this.#press(control);
    this.#fingers.clear();
  }

  #onPointer(event: PointerEvent): void {
    // The rest of the picture turns the view.
    event.stopPropagation();
    const { type, pointerId } = event;
    if (type === 'pointerdown') this.#fingers.set(pointerId, event.target as HTMLElement);
    const control = this.#fingers.get(pointerId);
    const isOver = type === 'pointerup' || type === 'pointercancel';
    if (control) this.#press(control, isOver ? undefined : event);
    if (isOver) this.#fingers.delete(pointerId);
  }

  /** Without a finger, it releases the control. */
  #press(control: HTMLElement, finger?: PointerEvent): void {
    const input = this.#input;
    const { action } = control.dataset;
    if (action) {
      control.classList.toggle('held', !!finger);
      return input.setButton(touchCode(action), !!finger);
    }
    const { left, top, width, height } = control.getBoundingClientRect();
    const dx = finger ? finger.clientX - left - width / 2 : 0;
    const dy = finger ? finger.clientY - top - height / 2 : 0;
    const length = Math.hypot(dx, dy);
    const scale = length < SLACK ? 0 : 1 / Math.max(REACH, length);
    const [x, y] = [dx * scale, dy * scale];
    (control.firstElementChild as HTMLElement).style.translate = `${x * REACH}px ${y * REACH}px`;
    const levels = { left: -x, right: x, forward: -y, back: y };
    for (const [way, level] of Object.entries(levels)) {
      input.setLevel(touchCode(`move-${way}`), level);
    }
  }
}
