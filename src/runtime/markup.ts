import { type Entity, intent, resource, type World } from '../ecs/index.ts';
import { ownSlots, type Slot } from '../schema/declaration.ts';
import { type Component, components } from './define-component.ts';
import type { GameEntity } from './elements.ts';
import { Transform } from './transform.ts';

/** What systems may ask of the tags behind a scene, without knowing the DOM. */
export interface SceneMarkup {
  /** Grows whenever `resolve` may have come to answer otherwise for this reference. */
  versionOf(reference: string): number;
  /** The entity of this scene that a reference such as `#hero` names, in `holder`'s own prefab first. */
  resolve(reference: string, holder?: Entity): Entity | undefined;
  /** Warns that a reference names nothing, unless the scene's file may still bring it. */
  reportMissing(attribute: string, reference: string, holder: Entity): void;
  /** The tag of an entity, to hand to the page. */
  elementOf(entity: Entity): GameEntity | undefined;
  /** Whether an entity's tag matches a CSS selector, or null if that is no selector. */
  matches(entity: Entity, selector: string): boolean | null;
  /** Whether `a` comes first in the document. Entities made in code come last. */
  precedes(a: Entity, b: Entity): boolean;
  /** The components whose fields an entity's tag has without a prefix. */
  ownComponents(entity: Entity): readonly Component[] | undefined;
  /** Sets an attribute of an entity's tag, until its scene starts again. */
  setAttribute(entity: Entity, name: string, value: string): void;
  /** Despawns an entity's tag after this tick. False if it has none. */
  despawn(entity: Entity): boolean;
}

/** A scene's tags: references, selectors, and the elements behind entities. */
export const Markup = resource<SceneMarkup>('markup', undefined, { transient: true });

/** Tells that a reference such as `#hero` may now name another entity. With null, any may. */
export const ReferenceChanges = intent<string | null>('reference-changes');

/** The attributes of the components that an entity has. Those of its tag come first, and win. */
export function attributesOf(ecs: World, entity: Entity): Slot<Component>[] {
  const own = ecs.resources.get(Markup).ownComponents(entity) ?? [Transform];
  return [...own.flatMap((each) => ownSlots(each)), ...components.slots.values()].filter(
    ({ declaration }) => ecs.storage(declaration).contains(entity),
  );
}
