import type { Entity } from '../ecs/index.ts';
import type { SceneMarkup } from './markup.ts';

/** Remembers what one attribute, such as `follow="#hero"`, names, until that may have changed. */
export class Reference {
  readonly #markup: SceneMarkup;
  readonly #attribute: string;
  #text = '';
  #holder: Entity | undefined;
  #version = -1;
  #entity: Entity | undefined;
  #wasFound = false;

  constructor(markup: SceneMarkup, attribute: string) {
    this.#markup = markup;
    this.#attribute = attribute;
  }

  /** The entity that `text` names, as seen from `holder`. Warns if it never named one. */
  resolve(text: string, holder: Entity): Entity | undefined {
    const markup = this.#markup;
    const isSame = text === this.#text && holder === this.#holder;
    const version = markup.versionOf(text);
    if (isSame && version === this.#version) return this.#entity;
    this.#text = text;
    this.#holder = holder;
    this.#version = version;
    this.#entity = markup.resolve(text, holder);
    this.#wasFound = this.#entity !== undefined || (isSame && this.#wasFound);
    // An entity that is removed during the game is no mistake in the markup.
    if (!this.#wasFound) markup.reportMissing(this.#attribute, text, holder);
    return this.#entity;
  }
}
