import type { Entity } from '../../core.ts';
import { intent } from '../../ecs/index.ts';

export interface TriggerEvent {
  readonly type: 'enter' | 'exit';
  /** At an exit, either of these may have been deleted. */
  readonly trigger: Entity;
  readonly other: Entity;
}

export const TriggerEvents = intent<TriggerEvent>('trigger-events');
