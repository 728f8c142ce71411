import { type AssetCache, assetsUsing } from '../assets/asset-cache.ts';
import { cacheFor } from '../assets/asset-types.ts';
import { memoryFiles } from '../assets/fetch-bytes.ts';
import { importFields, type ImportOptions } from '../assets/import-options.ts';
import type { CompressedFormats, SharedAsset } from '../assets/shared-asset.ts';
import { declare, storedValues } from '../schema/declaration.ts';
import { gameResource } from './game-scope.ts';
import type { Loading } from './loading.ts';

/** A hold on a file. The file stays loaded until every hold on it is released. */
export interface Asset<T = unknown> {
  /** Absolute. Asset attributes take it, also for an asset made from bytes. */
  readonly url: string;
  /** How far the file has come. */
  readonly state: 'pending' | 'ready' | 'failed';
  /** What was loaded, once it is ready. */
  readonly value: T | undefined;
  /** Why it failed, if it did. */
  readonly error: Error | undefined;
  /** Resolves with the value, or rejects with the error. */
  readonly ready: Promise<T>;
  /** Gives up this hold. */
  release(): void;
}

/** Loads files for one game, and shares each among all that use it. */
export interface AssetManager {
  /** Begins to load a file, as the given type or by its ending, and returns at once. */
  load<T = unknown>(url: string | URL, options?: { type?: string }): Asset<T>;
  /** The same for bytes in memory. The ending of `name` gives the type unless `options` do. */
  fromBytes<T = unknown>(name: string, bytes: BufferSource, options?: { type?: string }): Asset<T>;
  /** The value of a file that this game has loaded, such as that of an asset field. */
  get<T = unknown>(url: string | URL): T | undefined;
  /** Sets how this game imports a file. What uses it changes in place. */
  configure(url: string | URL, options: Partial<ImportOptions>): void;
  /** Fetches a file again. What uses it changes in place, or keeps the old one if that fails. */
  reload(url: string | URL): Promise<void>;
}

/** One user's hold on a shared asset. */
export interface Hold<T> {
  readonly cache: AssetCache<T>;
  readonly shared: SharedAsset<T>;
  /** Called when a load of the asset ends, or its import options change. */
  readonly onChange: () => void;
}

const importDeclaration = declare({ name: 'import-options', fields: importFields });
const absolute = (url: string | URL): string => new URL(url, document.baseURI).href;
let memoryFileCount = 0;

/** A game's holds on the page's shared assets, and the import options that it sees them through. */
export class GameAssets implements AssetManager {
  readonly #formats: CompressedFormats;
  readonly #loading: Loading;
  readonly #holds = new Map<string, Set<Hold<unknown>>>();
  readonly #imports = new Map<
    string,
    { options: ImportOptions; copies: WeakMap<object, unknown> }
  >();

  constructor(formats: CompressedFormats, loading: Loading) {
    this.#formats = formats;
    this.#loading = loading;
  }

  /** @internal */
  hold<T>(cache: AssetCache<T>, url: string, onChange: () => void): Hold<T> {
    const hold = { cache, shared: cache.acquire(url, this.#formats, onChange), onChange };
    this.#holds.set(url, (this.#holds.get(url) ?? new Set()).add(hold));
    return hold;
  }

  /** @internal One hold on each file. */
  get held(): Hold<unknown>[] {
    return [...this.#holds.values()].map(([first]) => first);
  }

  /** @internal */
  letGo(hold: Hold<unknown>): void {
    const { url } = hold.shared;
    const holds = this.#holds.get(url);
    if (!holds?.delete(hold)) return;
    if (holds.size === 0) this.#holds.delete(url);
    hold.cache.release(hold.shared, hold.onChange);
  }

  /** @internal */
  valueFor<T>({ cache, shared: { url, value } }: Hold<T>): T | undefined {
    const imported = this.#imports.get(url);
    if (!imported || typeof value !== 'object' || value === null) return value;
    const { options, copies } = imported;
    if (!copies.has(value)) copies.set(value, cache.withOptions(value, options));
    return copies.get(value) as T;
  }

  load<T>(url: string | URL, options: { type?: string } = {}): Asset<T> {
    const href = absolute(url);
    const hold = this.hold(cacheFor(href, options.type) as AssetCache<T>, href, () => undefined);
    const { shared } = hold;
    if (shared.state === 'pending') this.#loading.track(shared.settled, shared);
    const valueFor = (): T | undefined => this.valueFor(hold);
    return {
      url: href,
      get state() {
        return shared.state;
      },
      get value() {
        return valueFor();
      },
      get error() {
        return shared.state === 'failed' ? shared.errors.at(-1) : undefined;
      },
      get ready() {
        return shared.settled.then(() => {
          if (shared.state === 'ready') return valueFor() as T;
          throw this.error ?? new DOMException(`${href} was released as it loaded.`, 'AbortError');
        });
      },
      release: () => this.letGo(hold),
    };
  }

  fromBytes<T>(name: string, bytes: BufferSource, options?: { type?: string }): Asset<T> {
    const url = absolute(`memory:/${++memoryFileCount}/${encodeURIComponent(name)}`);
    const view = ArrayBuffer.isView(bytes)
      ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      : new Uint8Array(bytes);
    cacheFor(url, options?.type);
    memoryFiles.set(url, view.slice());
    return this.load(url, options);
  }

  get<T>(url: string | URL): T | undefined {
    // Systems call this every tick with a field's URL, which is absolute already.
    const holds = this.#holds.get(String(url)) ?? this.#holds.get(absolute(url));
    for (const hold of holds ?? []) return this.valueFor(hold) as T | undefined;
    return undefined;
  }

  configure(url: string | URL, options: Partial<ImportOptions>): void {
    const href = absolute(url);
    const stored = storedValues(importDeclaration, options);
    const before = this.#imports.get(href)?.options ?? storedValues(importDeclaration);
    if (JSON.stringify(stored) === JSON.stringify(before)) return;
    this.#imports.set(href, { options: stored, copies: new WeakMap() });
    for (const hold of [...(this.#holds.get(href) ?? [])]) {
      if (hold.shared.state === 'ready') hold.onChange();
    }
  }

  async reload(url: string | URL): Promise<void> {
    const assets = assetsUsing(absolute(url));
    for (const asset of assets) {
      asset.reload(this.#formats);
      this.#loading.track(asset.settled, asset);
    }
    await Promise.all(assets.map((asset) => asset.settled));
    const failed = assets.find((asset) => asset.loadFailed);
    if (failed) throw failed.errors.at(-1);
  }

  /** @internal */
  dispose(): void {
    for (const holds of [...this.#holds.values()]) for (const hold of [...holds]) this.letGo(hold);
  }
}

/** For systems: the asset manager of the game. */
export const Assets = gameResource<AssetManager>('asset-library', () => {
  throw new Error('Assets exist only inside a game.');
});
