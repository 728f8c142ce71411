import { type Entity, resource } from '../ecs/index.ts';

/** The value of the resource `Events`. */
export interface SceneEvents {
  /**
   * Raises a bubbling `game-<type>` event on an entity's tag, or else on the scene's. Listeners run
   * after the tick or frame, never inside a system.
   */
  emit(type: string, entity?: Entity, detail?: unknown): void;
}

/** Where a scene's systems raise events, for rules and for the page. */
export const Events = resource<SceneEvents>('events', undefined, { transient: true });
