import type { GameServices } from '../../src/game/services.ts';

/** What the UI and the inspector know of a world whose game has begun. */
export interface StartedWorld extends Pick<GameServices, 'game' | 'reporter' | 'director'> {
  readonly element: HTMLElement;
  /** What holds the canvases and the built-in UI, in the world's shadow root. */
  readonly screen: HTMLElement;
  step(ticks: number): void;
}
