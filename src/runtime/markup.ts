import { type Entity, resource } from '../ecs/index.ts';
import type { Component } from './define-component.ts';

/** What systems may ask of the tags behind a scene, without knowing the DOM. */
export interface SceneMarkup {
  /** Grows whenever the answers below may have changed. */
  readonly version: number;
  /** The entity of this scene that a reference such as `#hero` names, in `holder`'s own prefab first. */
  resolve(reference: string, holder?: Entity): Entity | undefined;
  /** Warns that a reference names nothing, unless the scene's file may still bring it. */
  reportMissing(attribute: string, reference: string, holder: Entity): void;
  /** The tag of an entity, to hand to the page. */
  elementOf(entity: Entity): HTMLElement | undefined;
  /** Whether an entity's tag matches a CSS selector, or null if that is no selector. */
  matches(entity: Entity, selector: string): boolean | null;
  /** Whether `a` comes first in the document. Entities made in code come last. */
  precedes(a: Entity, b: Entity): boolean;
  /** The components whose fields an entity's tag has without a prefix. */
  ownComponents(entity: Entity): readonly Component[] | undefined;
  /** Despawns an entity's tag after this tick. False if it has none. */
  despawn(entity: Entity): boolean;
}

export const Markup = resource<SceneMarkup>('markup');
