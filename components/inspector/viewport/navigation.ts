import { drag } from '../ui/drag.ts';
import type { FreeCamera } from './free-camera.ts';

const FLIGHT: Record<string, readonly number[] | undefined> = {
  ...{ KeyW: [0, 0, -1], KeyS: [0, 0, 1], KeyA: [-1, 0, 0] },
  ...{ KeyD: [1, 0, 0], KeyQ: [0, -1, 0], KeyE: [0, 1, 0] },
};
const ARROWS: Record<string, readonly [number, number] | undefined> = {
  ...{ ArrowLeft: [24, 0], ArrowRight: [-24, 0], ArrowUp: [0, 24], ArrowDown: [0, -24] },
};
const ZOOMS: Record<string, number | undefined> = { '+': 0.8, '=': 0.8, '-': 1.25 };

/** Moves the free camera by pointer and keys. */
export class Navigation {
  readonly #camera: FreeCamera;
  /** The keys that are down, while the right button is. */
  #flight: Set<string> | undefined;

  constructor(camera: FreeCamera) {
    this.#camera = camera;
  }

  /** `onClick` is called if the left button turns out not to drag. */
  onPointerDown(event: PointerEvent, surface: Element, onClick: () => void): void {
    const camera = this.#camera;
    const { button, shiftKey } = event;
    if (button === 2) this.#flight = new Set();
    const way = button === 2 ? 'look' : button === 1 || shiftKey ? 'pan' : 'orbit';
    drag(event, surface, {
      move: (_, dx, dy) => camera[way](dx, dy),
      end: (outcome) => {
        this.#flight = undefined;
        if (outcome === 'click' && button === 0) onClick();
      },
    });
  }

  onWheel(event: WheelEvent): void {
    event.preventDefault();
    this.#camera.zoom(Math.exp(event.deltaY * (event.deltaMode ? 0.03 : 0.0015)));
  }

  onKey(event: KeyboardEvent): void {
    const { code, key, type } = event;
    if (type === 'keyup') return void this.#flight?.delete(code);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, zoom] = [ARROWS[key], ZOOMS[key]];
    if (this.#flight) this.#flight.add(code);
    else if (arrow) this.#camera[event.shiftKey ? 'pan' : 'orbit'](...arrow);
    else if (zoom) this.#camera.zoom(zoom);
    else return;
    event.preventDefault();
  }

  advance(seconds: number): void {
    if (!this.#flight) return;
    const haste = this.#flight.has('ShiftLeft') ? 4 : 1;
    const metres = Math.max(3, this.#camera.distance) * haste * Math.min(seconds, 0.1);
    for (const code of this.#flight) {
      const way = FLIGHT[code];
      if (way) this.#camera.fly(way[0] * metres, way[1] * metres, way[2] * metres);
    }
  }
}
