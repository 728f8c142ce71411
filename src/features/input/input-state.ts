import { Actions, type ActionState } from './actions.ts';

/** A key by its physical `KeyboardEvent.code`, or another button, such as `Mouse0` or `PadA`. */
export interface ButtonEvent {
  readonly code: string;
  readonly down: boolean;
}

export interface Pointer {
  /** From 0 to 1 across the picture, from its top left. */
  x: number;
  y: number;
  /** In CSS pixels, during this tick. */
  movementX: number;
  movementY: number;
  wheel: number;
  /** Bit flags, as in `PointerEvent.buttons`. */
  buttons: number;
  locked: boolean;
}

/** To the right and forward, or up. */
export interface Axes {
  x: number;
  y: number;
}

/** What systems see of the actions, the keys and the pointer. It changes only between ticks. */
export interface InputView {
  readonly pointer: Readonly<Pointer>;
  /** The four `move-…` actions as one direction, no longer than 1. */
  readonly move: Readonly<Axes>;
  /** The same of the four `look-…` actions. */
  readonly look: Readonly<Axes>;
  /** How far the pointer has turned the view in this tick, in CSS pixels: locked, or dragging. */
  readonly drag: Readonly<Axes>;
  /** An action that nothing declares is never down. */
  action(name: string): ActionState;
  /** The presses and releases of this tick, in order. */
  readonly events: readonly ButtonEvent[];
  /** Also true for the tick in which a shorter tap falls. */
  isDown(code: string): boolean;
  wasPressed(code: string): boolean;
  wasReleased(code: string): boolean;
}

const restingPointer = (): Pointer => ({
  x: 0.5,
  y: 0.5,
  movementX: 0,
  movementY: 0,
  wheel: 0,
  buttons: 0,
  locked: false,
});

/** `Object.assign` would allocate each fraction, as the `steady` benchmark shows. */
function copyPointer(to: Pointer, from: Pointer): void {
  to.x = from.x;
  to.y = from.y;
  to.movementX = from.movementX;
  to.movementY = from.movementY;
  to.wheel = from.wheel;
  to.buttons = from.buttons;
  to.locked = from.locked;
}

/** A world that is not ticking must not collect events for ever. */
const MAX_QUEUED = 1024;

export class InputState implements InputView {
  readonly pointer = restingPointer();
  /** What the next tick will see. Movement and wheel add up until then. */
  readonly nextPointer = restingPointer();
  readonly move = { x: 0, y: 0 };
  readonly look = { x: 0, y: 0 };
  readonly drag = { x: 0, y: 0 };
  readonly actions = new Actions();
  readonly events: ButtonEvent[] = [];
  /** Of the buttons that can be partly pressed. */
  readonly #levels = new Map<string, number>();
  readonly #queue: ButtonEvent[] = [];
  readonly #heldNow = new Set<string>();
  readonly #down = new Set<string>();
  readonly #pressed = new Set<string>();
  readonly #released = new Set<string>();

  action(name: string): ActionState {
    return this.actions.get(name);
  }

  isDown(code: string): boolean {
    return this.#down.has(code) || this.#pressed.has(code);
  }

  wasPressed(code: string): boolean {
    return this.#pressed.has(code);
  }

  wasReleased(code: string): boolean {
    return this.#released.has(code);
  }

  /** Queues a change for the next tick. Repeats are ignored. */
  setButton(code: string, down: boolean): void {
    if (this.#heldNow.has(code) === down || (down && this.#queue.length >= MAX_QUEUED)) return;
    if (down) this.#heldNow.add(code);
    else this.#heldNow.delete(code);
    this.#queue.push({ code, down });
  }

  /** For a stick's direction or a trigger, from 0 to 1. Past half way, it is down. */
  setLevel(code: string, level: number): void {
    this.#levels.set(code, level > 0 ? Math.min(1, level) : 0);
    // A stick that trembles at the threshold must not press again and again.
    this.setButton(code, level > (this.#heldNow.has(code) ? 0.4 : 0.5));
  }

  releaseAll(): void {
    this.#levels.clear();
    for (const code of this.#heldNow) this.setButton(code, false);
    this.nextPointer.buttons = 0;
  }

  /** Makes what has happened since the last tick the state of this one. */
  beginTick(): void {
    if (this.events.length > 0) this.events.length = 0;
    if (this.#pressed.size > 0) this.#pressed.clear();
    if (this.#released.size > 0) this.#released.clear();
    this.actions.beginTick();
    for (let event = this.#queue.shift(); event; event = this.#queue.shift()) {
      (event.down ? this.#pressed : this.#released).add(event.code);
      if (event.down) this.#down.add(event.code);
      else this.#down.delete(event.code);
      this.events.push(event);
      this.actions.follow(this.#down, this.#levels);
    }
    this.actions.follow(this.#down, this.#levels);
    this.#combine(this.move, 'move-left', 'move-right', 'move-back', 'move-forward');
    this.#combine(this.look, 'look-left', 'look-right', 'look-down', 'look-up');
    const next = this.nextPointer;
    copyPointer(this.pointer, next);
    const turns = next.locked || this.#drags('Mouse0') || this.#drags('Touch');
    this.drag.x = turns ? next.movementX : 0;
    this.drag.y = turns ? 0 - next.movementY : 0;
    next.movementX = next.movementY = next.wheel = 0;
  }

  #drags(code: string): boolean {
    return this.isDown(code) || this.wasReleased(code);
  }

  #combine(axes: Axes, left: string, right: string, down: string, up: string): void {
    const x = this.action(right).value - this.action(left).value;
    const y = this.action(up).value - this.action(down).value;
    const excess = Math.max(1, Math.sqrt(x * x + y * y));
    axes.x = x / excess;
    axes.y = y / excess;
  }
}
