import { fetchData, memoryFiles } from './fetch-bytes.ts';
import type { ImportOptions } from './import-options.ts';
import type { Loader } from './loader.ts';
import { type AssetSource, type CompressedFormats, SharedAsset } from './shared-asset.ts';

export interface CacheOptions<T> {
  readonly download?: typeof fetchData;
  /** Gives a copy of an asset with a game's import options applied. */
  readonly applyOptions?: (value: T, options: ImportOptions) => T;
}

/** Every asset that is held, of any kind, by URL. */
const held = new Map<string, Set<SharedAsset<unknown>>>();

/** The assets that are this file, or are made with it, as a model is with its textures. */
export function assetsUsing(url: string): SharedAsset<unknown>[] {
  return [...held.values()].flatMap((assets) => [...assets]).filter(({ files }) => files.has(url));
}

/** The assets of one kind. Each stays for as long as somebody holds it. */
export class AssetCache<T> {
  readonly #source: AssetSource<T>;
  readonly #importLoader: (variant: string) => Promise<Loader<T>>;
  readonly #options: CacheOptions<unknown>;
  readonly #assets = new Map<string, SharedAsset<T>>();
  readonly #variants = new Map<string, AssetCache<T>>([['', this]]);

  constructor(
    importLoader: (variant: string) => Promise<Loader<T>>,
    options: CacheOptions<T> = {},
  ) {
    this.#source = {
      importLoader: () => importLoader(''),
      download: options.download ?? fetchData,
    };
    this.#importLoader = importLoader;
    this.#options = options as CacheOptions<unknown>;
  }

  /** The cache of the same files as they load another way, as a model does with a texture folder. */
  variant(name: string): AssetCache<T> {
    const cache =
      this.#variants.get(name) ??
      new AssetCache(() => this.#importLoader(name), this.#options as CacheOptions<T>);
    this.#variants.set(name, cache);
    return cache;
  }

  /** `holder` is called whenever a load of the asset ends, and stands for this hold on it. */
  acquire(url: string, formats: CompressedFormats, holder: () => void): SharedAsset<T> {
    let asset = this.#assets.get(url);
    // A failure that nobody holds any more is worth another try.
    if (!asset || (asset.state === 'failed' && asset.holders.size === 0)) {
      asset = new SharedAsset(url, this.#source, formats);
      this.#assets.set(url, asset);
      held.set(url, (held.get(url) ?? new Set()).add(asset));
    }
    asset.holders.add(holder);
    return asset;
  }

  release(asset: SharedAsset<T>, holder: () => void): void {
    asset.holders.delete(holder);
    if (asset.holders.size > 0) return;
    // A tag that is swapped for another with the same file lets go of it just before it asks.
    queueMicrotask(() => {
      const { url } = asset;
      if (asset.holders.size > 0) return;
      asset.cancel();
      if (this.#assets.get(url) === asset) this.#assets.delete(url);
      held.get(url)?.delete(asset);
      if (held.get(url)?.size) return;
      held.delete(url);
      memoryFiles.delete(url);
    });
  }

  withOptions(value: T, options: ImportOptions): T {
    const { applyOptions } = this.#options;
    return applyOptions ? (applyOptions(value, options) as T) : value;
  }
}
