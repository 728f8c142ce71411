import type { Entity } from '../src/ecs/index.ts';
import { Camera } from '../src/features/camera/components.ts';
import { Dialog } from '../src/features/dialog/components.ts';
import { Model } from '../src/features/model/components.ts';
import { PhysicsHandles } from '../src/features/physics/components.ts';
import { Player } from '../src/features/player/components.ts';
import { Terrain } from '../src/features/terrain/components.ts';
import { Text } from '../src/features/text/components.ts';
import { type Component, components } from '../src/runtime/define-component.ts';
import { defineBodyMembers } from './body-members.ts';
import { defineCameraMembers, definePlayerMembers } from './character-members.ts';
import { defineParticleMembers, defineTextMembers } from './effect-members.ts';
import { defineDialogMembers } from './dialog/members.ts';
import type { GameEntity } from './element-types.ts';
import type { AttributeTable } from './markup/attribute-table.ts';
import { moveDirectly, scaleDirectly, turnDirectly } from './markup/direct-transform.ts';
import { EntityLink } from './markup/entity-link.ts';
import { defineProperties, defineRegistryProperties } from './markup/field-link.ts';
import { LinkedElement } from './markup/linked-element.ts';
import { defineModelMembers } from './model-members.ts';
import { defineSoundMembers } from './sound-members.ts';
import { defineTerrainMembers } from './terrain-members.ts';
import { instanceFields } from './prefabs/prefab-tag.ts';
import { defineReflectedProperties } from './reflected-properties.ts';

/** What all entity tags share. They have no shadow root and draw nothing themselves. */
export abstract class GameEntityBase extends LinkedElement<EntityLink> {
  /** The handle of the entity while its scene runs, or null. */
  get entity(): Entity | null {
    const link = LinkedElement.linkOf(this);
    return link.liveScene ? link.entity : null;
  }

  get rigidBody(): GameEntity['rigidBody'] {
    return this.#physics?.rigidBody ?? null;
  }

  get colliders(): GameEntity['colliders'] {
    return this.#physics?.colliders ?? [];
  }

  /** Takes it out of the game. Unlike `remove()`, it is back when its scene starts again. */
  despawn(): void {
    const journal = LinkedElement.linkOf(this).liveScene?.journal;
    if (journal) journal.remove(this);
    else this.remove();
  }

  get #physics(): Pick<GameEntity, 'rigidBody' | 'colliders'> | undefined {
    const link = LinkedElement.linkOf(this);
    return link.liveScene?.world.storage(PhysicsHandles).get(link.entity);
  }
}

export const linkOfEntity = (element: GameEntityBase): EntityLink => LinkedElement.linkOf(element);

defineBodyMembers<GameEntityBase>(GameEntityBase.prototype, linkOfEntity);
defineParticleMembers(GameEntityBase.prototype, linkOfEntity);
defineReflectedProperties(GameEntityBase.prototype, instanceFields);
defineRegistryProperties(GameEntityBase.prototype, components, linkOfEntity);
defineSoundMembers(GameEntityBase.prototype, linkOfEntity);

/** The class of the entity tag that has these attributes. */
export function entityClass(table: AttributeTable<Component>): CustomElementConstructor {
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
  if (table.own.includes(Model))
    defineModelMembers<GameEntityBase>(EntityTag.prototype, linkOfEntity);
  if (table.own.includes(Terrain))
    defineTerrainMembers<GameEntityBase>(EntityTag.prototype, linkOfEntity);
  if (table.own.includes(Text))
    defineTextMembers<GameEntityBase>(EntityTag.prototype, linkOfEntity);
  if (table.own.includes(Camera))
    defineCameraMembers<GameEntityBase>(EntityTag.prototype, linkOfEntity);
  if (table.own.includes(Dialog))
    defineDialogMembers<GameEntityBase>(EntityTag.prototype, linkOfEntity);
  if (table.own.includes(Player))
    definePlayerMembers<GameEntityBase>(EntityTag.prototype, linkOfEntity);
  return EntityTag;
}
