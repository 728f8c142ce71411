import type { TextureFormat } from '../gpu/resources.ts';
import { fetchData } from './fetch-bytes.ts';
import { AssetError, type Loader } from './loader.ts';

export type CompressedFormats = Promise<ReadonlySet<TextureFormat>>;

/** One file, loaded once for every world on the page that holds it. */
export interface SharedAsset<T> {
  /** Resolves when the asset has loaded or failed. */
  readonly settled: Promise<void>;
  state: 'pending' | 'ready' | 'failed';
  value?: T;
  /** Why it failed, or which of its parts did. */
  readonly errors: AssetError[];
  /** Call once for each `acquire`. */
  release(): void;
}

/** The assets of one kind, by URL. Each stays for as long as somebody holds it. */
export class AssetCache<T> {
  readonly #importLoader: () => Promise<Loader<T>>;
  readonly #download: typeof fetchData;
  readonly #entries = new Map<string, { asset: SharedAsset<T>; holders: number }>();

  constructor(importLoader: () => Promise<Loader<T>>, download = fetchData) {
    this.#importLoader = importLoader;
    this.#download = download;
  }

  acquire(url: string, formats: CompressedFormats): SharedAsset<T> {
    const entry = this.#entries.get(url) ?? this.#start(url, formats);
    entry.holders++;
    return entry.asset;
  }

  #start(url: string, formats: CompressedFormats): { asset: SharedAsset<T>; holders: number } {
    const abort = new AbortController();
    const errors: AssetError[] = [];
    const forget = (): void => {
      if (this.#entries.get(url) === entry) this.#entries.delete(url);
    };
    const asset: SharedAsset<T> = {
      state: 'pending',
      errors,
      settled: this.#load(url, formats, abort.signal, errors).then(
        (value) => {
          asset.value = value;
          asset.state = 'ready';
        },
        (error: unknown) => {
          const cause = error instanceof Error ? error.message : String(error);
          errors.push(
            error instanceof AssetError ? error : new AssetError('load-failed', url, cause),
          );
          asset.state = 'failed';
          // The next request tries again.
          forget();
        },
      ),
      release() {
        // A tag that is swapped for another with the same file releases it just before it asks.
        queueMicrotask(() => {
          if (--entry.holders > 0) return;
          forget();
          abort.abort();
        });
      },
    };
    const entry = { asset, holders: 0 };
    this.#entries.set(url, entry);
    return entry;
  }

  async #load(
    url: string,
    formats: CompressedFormats,
    signal: AbortSignal,
    errors: AssetError[],
  ): Promise<T> {
    const [bytes, loader, compressedFormats] = await Promise.all([
      this.#download(url, signal),
      this.#importLoader(),
      formats,
    ]);
    return loader(bytes, {
      url,
      signal,
      compressedFormats,
      fetchBytes: (part) => fetchData(part, signal),
      report: (error) => void errors.push(error),
    });
  }
}
