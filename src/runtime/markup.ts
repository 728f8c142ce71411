import { type Entity, resource } from '../ecs/index.ts';

/** What systems may ask of the tags behind a scene, without knowing the DOM. */
export interface SceneMarkup {
  /** Grows whenever the answers below may have changed. */
  readonly version: number;
  /** The entity of this scene that a reference such as `#hero` names, in `holder`'s own prefab first. */
  resolve(reference: string, holder?: Entity): Entity | undefined;
  /** Warns that a reference names nothing, unless the scene's file may still bring it. */
  reportMissing(attribute: string, reference: string, holder: Entity): void;
  /** Whether `a` comes first in the document. Entities made in code come last. */
  precedes(a: Entity, b: Entity): boolean;
}

export const Markup = resource<SceneMarkup>('markup');
