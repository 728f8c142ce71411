import type { Entity } from '../src/ecs/index.ts';
import { type Component, components } from '../src/runtime/define-component.ts';
import { defineMembers } from './members.ts';
import type { Members } from '../src/runtime/feature.ts';
import type { AttributeTable } from '../src/game/markup/attribute-table.ts';
import { moveDirectly, scaleDirectly, turnDirectly } from './markup/direct-transform.ts';
import { EntityLink } from './markup/entity-link.ts';
import { defineProperties, defineRegistryProperties } from './markup/field-link.ts';
import { LinkedElement } from './markup/linked-element.ts';
import { instanceFields } from './prefabs/prefab-tag.ts';
import { defineReflectedProperties } from './reflected-properties.ts';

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

defineReflectedProperties(GameEntityBase.prototype, instanceFields);
defineRegistryProperties(GameEntityBase.prototype, components, linkOfEntity);

/** The class of the entity tag that has these attributes. */
export function entityClass(
  table: AttributeTable<Component>,
  members?: Members,
): CustomElementConstructor {
  const [position, rotation, scale, ...slots] = table.ownSlots.values();

  class EntityTag extends GameEntityBase {
    static override readonly observedAttributes = table.names();

    constructor() {
      super((element) => new EntityLink(element, table));
    }

    get position(): unknown {
      return linkOfEntity(this).getProperty(position);
    }

    set position(input: unknown) {
      const link = linkOfEntity(this);
      if (!moveDirectly(link, input)) link.setProperty(position, input);
    }

    get rotation(): unknown {
      return linkOfEntity(this).getProperty(rotation);
    }

    set rotation(input: unknown) {
      const link = linkOfEntity(this);
      if (!turnDirectly(link, input)) link.setProperty(rotation, input);
    }

    get scale(): unknown {
      return linkOfEntity(this).getProperty(scale);
    }

    set scale(input: unknown) {
      const link = linkOfEntity(this);
      if (!scaleDirectly(link, input)) link.setProperty(scale, input);
    }
  }

  defineProperties<Component, GameEntityBase>(EntityTag.prototype, slots, linkOfEntity);
  defineMembers<GameEntityBase>(EntityTag.prototype, members, linkOfEntity);
  return EntityTag;
}
