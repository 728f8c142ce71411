import type { AttributeTable } from '../../src/game/markup/attribute-table.ts';
import { instanceFields } from '../../src/game/prefabs/prefab-fields.ts';
import { type Component, components } from '../../src/runtime/define-component.ts';
import type { Members } from '../../src/runtime/feature.ts';
import { moveDirectly, scaleDirectly, turnDirectly } from '../markup/direct-transform.ts';
import { GameEntityBase, linkOfEntity } from '../markup/entity-element.ts';
import { EntityLink } from '../markup/entity-link.ts';
import { defineReflectedProperties } from '../markup/reflected-properties.ts';
import { defineProperties, defineRegistryProperties } from './field-properties.ts';
import { defineMembers } from './members.ts';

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
