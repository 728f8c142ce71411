export interface DragHandlers {
  /** `dx` and `dy` are since the last call. */
  move(event: PointerEvent, dx: number, dy: number): void;
  /** `outcome` is `click` if the pointer hardly moved, and `cancel` after Escape. */
  end(outcome: 'drag' | 'click' | 'cancel', event: Event): void;
}

/** In pixels. A hand that clicks is not quite still. */
const SLOP = 3;

/** Follows a pointer from its `pointerdown` until it is let go. */
export function drag(start: PointerEvent, surface: Element, handlers: DragHandlers): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let last = start;
  let hasMoved = false;
  const end = (outcome: 'drag' | 'click' | 'cancel', event: Event): void => {
    listening.abort();
    handlers.end(outcome, event);
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== start.pointerId) return;
    if (event.type === 'pointercancel') return end('cancel', event);
    if (event.type === 'pointerup') return end(hasMoved ? 'drag' : 'click', event);
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    if (!hasMoved && Math.hypot(dx, dy) < SLOP) return;
    [hasMoved, last] = [true, event];
    handlers.move(event, dx, dy);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end('cancel', event);
  };
  if (start.isTrusted) surface.setPointerCapture(start.pointerId);
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    window.addEventListener(type, onPointer, options);
  }
  window.addEventListener('keydown', onKey, options);
}
