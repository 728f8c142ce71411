import type { AssetCache, CompressedFormats, SharedAsset } from '../assets/asset-cache.ts';
import { Arena, type Entity, type Handle, resource } from '../ecs/index.ts';
import type { SceneDiagnostics } from './diagnostics.ts';
import type { Loading } from './loading.ts';

declare const assetType: unique symbol;

export type AssetHandle<T> = Handle & { readonly [assetType]?: T };

/** The assets that one scene holds. The scene waits for them, and lets go of them when it ends. */
export class SceneAssets {
  readonly #held = new Arena<SharedAsset<unknown>>();
  readonly #tracked = new WeakSet<SharedAsset<unknown>>();
  readonly #loading: Loading;
  readonly #diagnostics: SceneDiagnostics;
  readonly #formats: CompressedFormats;

  constructor(loading: Loading, diagnostics: SceneDiagnostics, formats: CompressedFormats) {
    this.#loading = loading;
    this.#diagnostics = diagnostics;
    this.#formats = formats;
  }

  /**
   * Failures are reported on `entity`. `onSettled` is called later, unless the asset has loaded
   * already or the handle is released first.
   */
  request<T>(
    cache: AssetCache<T>,
    url: string,
    entity: Entity | undefined,
    onSettled: () => void,
  ): AssetHandle<T> {
    const asset = cache.acquire(url, this.#formats);
    const handle = this.#held.insert(asset);
    const report = (): void => {
      for (const error of asset.errors) this.#diagnostics.error(error, entity);
    };
    if (asset.state !== 'pending') {
      report();
      return handle;
    }
    void asset.settled.then(() => {
      if (!this.#held.get(handle)) return;
      report();
      onSettled();
    });
    if (!this.#tracked.has(asset)) this.#loading.track(asset.settled);
    this.#tracked.add(asset);
    return handle;
  }

  /** Undefined while the asset is pending, and if it failed. */
  get<T>(handle: AssetHandle<T>): T | undefined {
    return this.#held.get(handle)?.value as T | undefined;
  }

  release(handle: AssetHandle<unknown>): void {
    this.#held.remove(handle)?.release();
  }

  dispose(): void {
    for (const [, asset] of this.#held.drain()) asset.release();
  }
}

export const Assets = resource<SceneAssets>('assets');
