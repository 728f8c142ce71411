import { resource } from '../ecs/index.ts';

/** The fixed rate of gameplay and physics. */
export const TICKS_PER_SECOND = 60;
/** The length of a tick, in seconds. */
export const TICK = 1 / TICKS_PER_SECOND;

/** A scene's time, in seconds. */
export interface SceneTime {
  /** How many ticks have begun. */
  tick: number;
  /** The length of this tick, or in the frame phases the time since the last frame. */
  delta: number;
  /** The length of all the ticks that have begun. */
  elapsed: number;
  /** How far the picture is from the tick before last (0) to the last (1). */
  blend: number;
  /** False while the scene loads, is disabled, or lies under an overlay that pauses it. */
  running: boolean;
}

/** A frame comes `seconds` after the last, and shows the scene `blend` of the way into a tick. */
export interface FrameTime {
  seconds: number;
  blend: number;
}

/** The moment that a frame shows, which lies between the last two ticks. */
export function pictureTime({ elapsed, blend }: SceneTime): number {
  return Math.max(0, elapsed - (1 - blend) / TICKS_PER_SECOND);
}

/** The clock of a scene. */
export const Time = resource<SceneTime>('time', () => ({
  tick: 0,
  delta: 0,
  elapsed: 0,
  blend: 1,
  running: false,
}));
