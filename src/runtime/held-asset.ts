import type { Entity } from '../ecs/index.ts';
import type { AssetHandle, SceneAssetStore } from './scene-assets.ts';

/** Holds the file that a field names, for as long as it names it. */
export class HeldAsset<T> {
  readonly #assets: SceneAssetStore;
  readonly #type: string;
  readonly #onChange: () => void;
  #url = '';
  #handle: AssetHandle<T> | undefined;

  /** `type` names an asset type. `onChange` hears when the file loads, fails or is reloaded. */
  constructor(assets: SceneAssetStore, type: string, onChange: () => void) {
    this.#assets = assets;
    this.#type = type;
    this.#onChange = onChange;
  }

  /** Undefined until it has loaded, and for an empty URL. Failures are reported on `entity`. */
  get(url: string, entity?: Entity): T | undefined {
    const assets = this.#assets;
    if (url !== this.#url) {
      if (this.#handle) assets.release(this.#handle);
      this.#url = url;
      this.#handle = url ? assets.request(this.#type, url, entity, this.#onChange) : undefined;
    }
    return this.#handle && assets.get(this.#handle);
  }

  /** Lets go of the file. */
  release(): void {
    this.get('');
  }
}
