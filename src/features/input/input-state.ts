/** A key by its physical `KeyboardEvent.code`, or a pointer button as `Mouse0`, `Mouse1`… */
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

/** What systems see of the keys and the pointer. It changes only between ticks. */
export interface InputView {
  readonly pointer: Readonly<Pointer>;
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

/** A world that is not ticking must not collect events for ever. */
const MAX_QUEUED = 1024;

export class InputState implements InputView {
  readonly pointer = restingPointer();
  /** What the next tick will see. Movement and wheel add up until then. */
  readonly nextPointer = restingPointer();
  readonly events: ButtonEvent[] = [];
  readonly #queue: ButtonEvent[] = [];
  readonly #heldNow = new Set<string>();
  readonly #down = new Set<string>();
  readonly #pressed = new Set<string>();
  readonly #released = new Set<string>();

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

  releaseAll(): void {
    for (const code of this.#heldNow) this.setButton(code, false);
    this.nextPointer.buttons = 0;
  }

  /** Makes what has happened since the last tick the state of this one. */
  beginTick(): void {
    if (this.events.length > 0) this.events.length = 0;
    if (this.#pressed.size > 0) this.#pressed.clear();
    if (this.#released.size > 0) this.#released.clear();
    for (let event = this.#queue.shift(); event; event = this.#queue.shift()) {
      (event.down ? this.#pressed : this.#released).add(event.code);
      if (event.down) this.#down.add(event.code);
      else this.#down.delete(event.code);
      this.events.push(event);
    }
    const next = this.nextPointer;
    Object.assign(this.pointer, next);
    next.movementX = next.movementY = next.wheel = 0;
  }
}
