import type { AssetCache } from '../assets/asset-cache.ts';
import { Arena, type Entity, type Handle, resource } from '../ecs/index.ts';
import type { SceneDiagnostics } from './diagnostics.ts';
import type { GameAssets, Hold } from './game-assets.ts';
import type { Loading } from './loading.ts';

declare const assetType: unique symbol;

export type AssetHandle<T> = Handle & { readonly [assetType]?: T };

/** The assets that one scene holds. The scene waits for them, and lets go of them when it ends. */
export class SceneAssets {
  readonly #held = new Arena<Hold<unknown>>();
  readonly #game: GameAssets;
  readonly #loading: Loading;
  readonly #diagnostics: SceneDiagnostics;

  constructor(game: GameAssets, loading: Loading, diagnostics: SceneDiagnostics) {
    this.#game = game;
    this.#loading = loading;
    this.#diagnostics = diagnostics;
  }

  /**
   * Failures are reported on `entity`. Until the handle is released, `onChange` is called whenever
   * the asset loads, fails or is replaced in place. It is not called for what is already so.
   */
  request<T>(
    cache: AssetCache<T>,
    url: string,
    entity: Entity | undefined,
    onChange: () => void,
  ): AssetHandle<T> {
    const report = (): void => {
      for (const error of hold.shared.errors) this.#diagnostics.error(error, entity);
    };
    const hold = this.#game.hold(cache, url, () => {
      report();
      onChange();
    });
    if (hold.shared.state === 'pending') this.#loading.track(hold.shared.settled, hold.shared);
    else report();
    return this.#held.insert(hold);
  }

  /** Undefined while the asset is pending, and if it failed. */
  get<T>(handle: AssetHandle<T>): T | undefined {
    const hold = this.#held.get(handle);
    return hold && (this.#game.valueFor(hold) as T | undefined);
  }

  /** Has the scene wait for something that is no asset. `work` reports its own failures. */
  waitFor(work: Promise<unknown>): void {
    this.#loading.track(work);
  }

  urls(): Set<string> {
    return new Set([...this.#held].map(([, hold]) => hold.shared.url));
  }

  release(handle: AssetHandle<unknown>): void {
    const hold = this.#held.remove(handle);
    if (hold) this.#game.letGo(hold);
  }

  dispose(): void {
    for (const [, hold] of this.#held.drain()) this.#game.letGo(hold);
  }
}

export const Assets = resource<SceneAssets>('assets', undefined, { transient: true });
