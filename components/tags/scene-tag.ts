import { AttributeTable } from '../../src/game/markup/attribute-table.ts';
import type { SceneControl, SceneState } from '../../src/game/markup/tag-links.ts';
import { sceneFields } from '../../src/game/scenes/scene-fields.ts';
import { sceneExtensions } from '../../src/runtime/define-extension.ts';
import { adoptStyles } from '../markup/adopt-styles.ts';
import { LinkedElement } from '../markup/linked-element.ts';
import { worldOf } from '../markup/places.ts';
import { defineReflectedProperties } from '../markup/reflected-properties.ts';
import { SceneLink } from '../markup/scene-link.ts';
import { defineRegistryProperties } from './field-properties.ts';

const table = new AttributeTable([], sceneExtensions, Object.keys(sceneFields));

// An overlay's HUDs lie above the others.
const CSS = `
  :host([overlay]) .huds {
    position: absolute;
    inset: 0;
    z-index: 1;
    pointer-events: none;
  }
`;

const linkOf = (element: GameSceneTag): SceneLink => LinkedElement.linkOf(element);

/** `<game-scene>`: a set of entities with the settings that they share. */
export class GameSceneTag extends LinkedElement<SceneLink> {
  static override readonly observedAttributes = table.names();

  constructor() {
    super((element) => new SceneLink(element, table));
    const root = this.attachShadow({ mode: 'open', slotAssignment: 'manual' });
    adoptStyles(root, CSS);
    root.append(Object.assign(document.createElement('div'), { className: 'huds', hidden: true }));
  }

  get state(): SceneState {
    return this.#control?.state ?? 'discovered';
  }

  /** Loads the scene's file, and unless `settings` is all that is asked for, its assets. */
  async load(level: 'settings' | 'assets' = 'assets'): Promise<void> {
    if (!this.#control) await (worldOf(this) as { ready?: Promise<void> } | undefined)?.ready;
    const control = this.#control;
    if (!control) throw new Error('A <game-scene> loads only inside a <game-world>.');
    await control.prepare(level);
  }

  /** Releases the assets of a scene that is not running. */
  unload(): void {
    this.#control?.unload();
  }

  get #control(): SceneControl | undefined {
    linkOf(this).worldTags?.listener?.flush();
    return linkOf(this).control;
  }
}

defineReflectedProperties(GameSceneTag.prototype, sceneFields);
defineRegistryProperties(GameSceneTag.prototype, sceneExtensions, linkOf);
