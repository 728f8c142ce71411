import type { InputState } from '../../src/features/input/input-state.ts';
import { pollGamepads } from './gamepads.ts';

const SCROLL_KEYS = /^(Arrow|Page|Space$|Home$|End$)/;
/** The bit in `buttons` of `Mouse0`, `Mouse1`…: the middle and right buttons swap places. */
const BUTTON_BITS = [1, 4, 2, 8, 16];
const PIXELS_PER_WHEEL_LINE = 16;

/** What a HUD's visitor can press or type in, which the game then leaves alone. */
const INTERACTIVE = 'a, button, input, label, select, summary, textarea, [contenteditable]';

function widgetAt(event: Event): Element | undefined {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(event.currentTarget as EventTarget));
  return inside.find(
    (node): node is Element => node instanceof Element && node.matches(INTERACTIVE),
  );
}

export interface ControlsHost {
  /** The world has become active or inactive, or is now played by touch. */
  onChange(): void;
  /** The visitor has clicked the picture, and no widget on it. */
  onClick(): void;
}

/** Feeds keys, pointer and gamepads to a world while it is active: from a click or Tab, until Escape. */
export class Controls {
  readonly #world: HTMLElement;
  readonly #screen: HTMLElement;
  readonly #input: InputState;
  readonly #host: ControlsHost;
  readonly #onActiveChange: () => void;
  readonly #listening = new AbortController();
  #wheelListening: AbortController | undefined;
  #locked = false;
  #steers = false;
  #isTouched = false;
  /** Asking for gamepads makes garbage, so it waits until there may be one. */
  #mayHaveGamepad = false;
  /** The finger that turns the view, while others work the touch controls. */
  #finger: number | undefined;
  /** Where the pointer last was. Touch gives no `movementX` in some browsers. */
  #last: { x: number; y: number } | undefined;

  constructor(world: HTMLElement, screen: HTMLElement, input: InputState, host: ControlsHost) {
    this.#world = world;
    this.#screen = screen;
    this.#input = input;
    // A blur can come in the middle of a change to the DOM.
    this.#onActiveChange = () => queueMicrotask(host.onChange);
    this.#host = host;
    const options = { signal: this.#listening.signal };
    world.addEventListener('keydown', (event) => this.#onKey(event, true), options);
    world.addEventListener('keyup', (event) => this.#onKey(event, false), options);
    screen.addEventListener('focus', () => this.#onFocus(), options);
    screen.addEventListener('blur', () => this.#onBlur(), options);
    screen.addEventListener('click', (event) => this.#onClick(event), options);
    screen.addEventListener('contextmenu', (event) => this.#onContextMenu(event), options);
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      screen.addEventListener(type, (event) => this.#onPointer(event), options);
    }
    world.ownerDocument.addEventListener('pointerlockchange', () => this.#onLockChange(), options);
    window.addEventListener('gamepadconnected', () => (this.#mayHaveGamepad = true), options);
    if (this.active) this.#onFocus();
  }

  /** Whether the visitor last pressed on the picture with a finger. */
  get isTouched(): boolean {
    return this.#isTouched;
  }

  get isLocked(): boolean {
    return this.#locked;
  }

  get active(): boolean {
    return this.#world.shadowRoot?.activeElement === this.#screen;
  }

  /** Whether the pointer steers a player, so that a click locks it. A menu gets it back. */
  get steers(): boolean {
    return this.#steers;
  }

  set steers(steers: boolean) {
    this.#steers = steers;
    if (!steers && this.#locked) this.#world.ownerDocument.exitPointerLock();
  }

  /** Gamepads raise no events as they move. Call before each tick. */
  poll(): void {
    if (this.#mayHaveGamepad && this.active) this.#mayHaveGamepad = pollGamepads(this.#input);
  }

  dispose(): void {
    this.#listening.abort();
    this.#wheelListening?.abort();
    if (this.#locked) this.#world.ownerDocument.exitPointerLock();
  }

  #onFocus(): void {
    this.#mayHaveGamepad = true;
    // Unlike :focus-visible, this ring does not appear once a visitor who clicked presses a key.
    this.#screen.classList.toggle('tabbed-to', this.#screen.matches(':focus-visible'));
    // A wheel listener that may cancel slows the page's scrolling, so it exists only during play.
    this.#wheelListening?.abort();
    const { signal } = (this.#wheelListening = new AbortController());
    this.#screen.addEventListener('wheel', (event) => this.#onWheel(event), {
      signal,
      passive: false,
    });
    this.#onActiveChange();
  }

  #onBlur(): void {
    this.#wheelListening?.abort();
    this.#input.releaseAll();
    if (this.#locked) this.#world.ownerDocument.exitPointerLock();
    this.#onActiveChange();
  }

  #onKey(event: KeyboardEvent, down: boolean): void {
    const input = this.#input;
    if (!this.active || event.code === 'Tab') return;
    if (event.code === 'Escape') return this.#screen.blur();
    // While Command is held, macOS reports no other key's release.
    if (event.code.startsWith('Meta')) return input.releaseAll();
    const isShortcut = event.metaKey || event.altKey || event.ctrlKey;
    if (SCROLL_KEYS.test(event.code) && !isShortcut) event.preventDefault();
    if (!(down && event.metaKey)) input.setButton(event.code, down);
  }

  #onClick(event: MouseEvent): void {
    const widget = widgetAt(event);
    // After a button of a HUD, the keys go back to the game. A field keeps them.
    if (!widget || (widget.localName === 'button' && event.detail > 0))
      this.#screen.focus({ preventScroll: true });
    if (widget) return;
    this.#host.onClick();
    const isTouch = (event as PointerEvent).pointerType === 'touch';
    if (this.#locked || isTouch || !this.#steers) return;
    // Refused just after Escape and in some frames. Dragging then looks around.
    this.#screen.requestPointerLock?.()?.catch(() => undefined);
  }

  #onContextMenu(event: Event): void {
    if (this.#locked) event.preventDefault();
  }

  #onLockChange(): void {
    const wasLocked = this.#locked;
    this.#locked = this.#world.shadowRoot?.pointerLockElement === this.#screen;
    this.#input.nextPointer.locked = this.#locked;
    // The browser keeps for itself the Escape that ends a lock.
    if (wasLocked && !this.#locked && this.#steers) this.#screen.blur();
  }

  #onPointer(event: PointerEvent): void {
    if ((event.type === 'pointerdown' && widgetAt(event)) || !this.#follows(event)) return;
    // A touch may be the start of a scroll, so only its click activates the world.
    if (event.type === 'pointerdown' && event.pointerType !== 'touch') {
      this.#screen.classList.remove('tabbed-to');
      if (event.isTrusted && !this.#locked) this.#screen.setPointerCapture(event.pointerId);
    }
    const last = event.type === 'pointermove' ? this.#last : undefined;
    this.#last = { x: event.clientX, y: event.clientY };
    const input = this.#input;
    const pointer = input.nextPointer;
    if (!this.#locked) {
      const { left, top, width, height } = this.#screen.getBoundingClientRect();
      pointer.x = (event.clientX - left) / (width || 1);
      pointer.y = (event.clientY - top) / (height || 1);
    }
    // The focus that a mouse press brings comes just after its pointerdown.
    if (!this.active && (event.type !== 'pointerdown' || event.pointerType === 'touch')) return;
    if (last) {
      pointer.movementX += this.#locked ? event.movementX : event.clientX - last.x;
      pointer.movementY += this.#locked ? event.movementY : event.clientY - last.y;
    }
    pointer.buttons = event.buttons;
    // A swipe that turns a player's view must not also fire.
    const isSwipe = this.#steers && event.pointerType === 'touch';
    const buttons = isSwipe ? 0 : event.buttons;
    input.setButton('Touch', isSwipe && event.buttons !== 0);
    BUTTON_BITS.forEach((bit, n) => input.setButton(`Mouse${n}`, (buttons & bit) !== 0));
  }

  /** Whether this is the one pointer that the game sees: the mouse, or the first finger down. */
  #follows({ type, pointerType, pointerId, isPrimary }: PointerEvent): boolean {
    const isTouch = pointerType === 'touch';
    if (type === 'pointerdown' && isTouch !== this.#isTouched) {
      this.#isTouched = isTouch;
      this.#onActiveChange();
    }
    if (!isTouch) return isPrimary;
    if (type === 'pointerdown' && (isPrimary || this.#finger === undefined))
      this.#finger = pointerId;
    if (pointerId !== this.#finger) return false;
    if (type === 'pointerup' || type === 'pointercancel') this.#finger = undefined;
    return true;
  }

  #onWheel(event: WheelEvent): void {
    const input = this.#input;
    // With Control held, the wheel zooms the page, and over a HUD it may scroll that.
    if (
      event.ctrlKey ||
      (event.target !== event.currentTarget && !(event.target instanceof HTMLCanvasElement))
    )
      return;
    event.preventDefault();
    input.nextPointer.wheel += event.deltaY * (event.deltaMode ? PIXELS_PER_WHEEL_LINE : 1);
  }
}
