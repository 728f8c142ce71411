import type { Entity } from '../../src/ecs/index.ts';
import type { EntityLink } from './entity-link.ts';
import { LinkedElement } from './linked-element.ts';

/** What all entity tags share. They have no shadow root and draw nothing themselves. */
export abstract class GameEntityBase extends LinkedElement<EntityLink> {
  /** The handle of the entity while its scene runs, or null. */
  get entity(): Entity | null {
    const link = LinkedElement.linkOf(this);
    return link.liveScene ? link.entity : null;
  }

  /** Takes it out of the game. Unlike `remove()`, it is back when its scene starts again. */
  despawn(): void {
    const journal = LinkedElement.linkOf(this).liveScene?.journal;
    if (journal) journal.remove(this);
    else this.remove();
  }
}

export const linkOfEntity = (element: GameEntityBase): EntityLink => LinkedElement.linkOf(element);
