import { sceneExtensions } from '../src/runtime/define-extension.ts';
import { AttributeTable } from './markup/attribute-table.ts';
import { defineProperties } from './markup/field-link.ts';
import { LinkedElement } from './markup/linked-element.ts';
import { sceneFields, SceneLink } from './markup/scene-link.ts';
import { adoptReflectedProperties, defineReflectedProperties } from './reflected-properties.ts';

const table = new AttributeTable([], sceneExtensions);

/** `<game-scene>`: a set of entities with the settings that they share. */
export class GameSceneTag extends LinkedElement<SceneLink> {
  static override readonly observedAttributes = [...Object.keys(sceneFields), ...table.names()];

  constructor() {
    super((element) => new SceneLink(element, table));
  }

  override connectedCallback(): void {
    adoptReflectedProperties(this, sceneFields);
    super.connectedCallback();
  }
}

const linkOf = (element: GameSceneTag): SceneLink => LinkedElement.linkOf(element);
defineReflectedProperties(GameSceneTag.prototype, sceneFields);
defineProperties(GameSceneTag.prototype, sceneExtensions.slots.values(), linkOf);
sceneExtensions.onAdd((slots) => defineProperties(GameSceneTag.prototype, slots, linkOf));
