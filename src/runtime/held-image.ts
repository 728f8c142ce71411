import { images } from '../assets/caches.ts';
import type { Entity } from '../ecs/index.ts';
import type { Image } from '../render/material.ts';
import type { AssetHandle, SceneAssets } from './scene-assets.ts';

/** Holds the image that a field names, for as long as it names it. */
export class HeldImage {
  readonly #assets: SceneAssets;
  readonly #onChange: () => void;
  #url = '';
  #handle: AssetHandle<Image> | undefined;

  /** `onChange` hears when the image loads, fails or is reloaded. */
  constructor(assets: SceneAssets, onChange: () => void) {
    this.#assets = assets;
    this.#onChange = onChange;
  }

  /** Undefined until it has loaded. An empty URL lets go. Failures are reported on `entity`. */
  get(url: string, entity?: Entity): Image | undefined {
    const assets = this.#assets;
    if (url !== this.#url) {
      if (this.#handle) assets.release(this.#handle);
      this.#url = url;
      this.#handle = url ? assets.request(images, url, entity, this.#onChange) : undefined;
    }
    return this.#handle && assets.get(this.#handle);
  }
}
