import type { Entity } from '../../core.ts';
import { intent } from '../../ecs/index.ts';

/** A visitor has crossed the edge of a trigger. */
export interface TriggerEvent {
  /** Which way it went. */
  readonly type: 'enter' | 'exit';
  /** At an exit, either of these may have been deleted. */
  readonly trigger: Entity;
  /** The visitor. */
  readonly other: Entity;
}

/** Tells systems of what pages know as `game-enter` and `game-exit`. */
export const TriggerEvents = intent<TriggerEvent>('trigger-events');
