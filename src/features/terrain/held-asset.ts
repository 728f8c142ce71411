import type { AssetCache } from '../../assets/asset-cache.ts';
import type { Entity } from '../../ecs/index.ts';
import type { AssetHandle, SceneAssets } from '../../runtime/scene-assets.ts';

/** Holds the asset at whichever URL it was last asked for. */
export class HeldAsset<T> {
  readonly #assets: SceneAssets;
  readonly #request: (url: string) => AssetHandle<T>;
  #url = '';
  #handle: AssetHandle<T> | undefined;

  constructor(assets: SceneAssets, cache: AssetCache<T>, entity: Entity, onChange: () => void) {
    this.#assets = assets;
    this.#request = (url) => assets.request(cache, url, entity, onChange);
  }

  get(url: string): T | undefined {
    if (url !== this.#url) {
      if (this.#handle) this.#assets.release(this.#handle);
      this.#url = url;
      this.#handle = url ? this.#request(url) : undefined;
    }
    return this.#handle && this.#assets.get(this.#handle);
  }

  release(): void {
    this.get('');
  }
}
