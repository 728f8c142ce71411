import { cacheFor } from '../assets/asset-types.ts';
import { Arena, type Entity, type Handle, resource } from '../ecs/index.ts';
import type { SceneDiagnostics } from './diagnostics.ts';
import type { GameAssets, Hold } from './game-assets.ts';
import type { Loading } from './loading.ts';

declare const assetType: unique symbol;

/** Stands for a file that a scene holds. */
export type AssetHandle<T> = Handle & { readonly [assetType]?: T };

/** The assets that one scene holds. The scene waits for them, and lets go of them when it ends. */
export class SceneAssetStore {
  readonly #held = new Arena<Hold<unknown>>();
  readonly #game: GameAssets;
  readonly #loading: Loading;
  readonly #diagnostics: SceneDiagnostics;

  /** @internal */
  constructor(game: GameAssets, loading: Loading, diagnostics: SceneDiagnostics) {
    this.#game = game;
    this.#loading = loading;
    this.#diagnostics = diagnostics;
  }

  /**
   * Loads a file as the asset type of that name. Failures are reported on `entity`. Until the handle is released, `onChange` is called whenever
   * the asset loads, fails or is replaced in place. It is not called for what is already so.
   * With another `variant`, which the type's loader is given, the same file is another asset.
   */
  request<T>(
    type: string,
    url: string,
    entity: Entity | undefined,
    onChange: () => void,
    variant = '',
  ): AssetHandle<T> {
    const report = (): void => {
      for (const error of hold.shared.errors) this.#diagnostics.error(error, entity);
    };
    const hold = this.#game.hold(cacheFor(url, type).variant(variant), url, () => {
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

  /** Whether it has neither loaded nor failed yet. */
  isPending(handle: AssetHandle<unknown>): boolean {
    return this.#held.get(handle)?.shared.state === 'pending';
  }

  /** Has the scene wait for something that is no asset. `work` reports its own failures. */
  waitFor(work: Promise<unknown>): void {
    this.#loading.track(work);
  }

  /** @internal */
  urls(): Set<string> {
    return new Set([...this.#held].map(([, hold]) => hold.shared.url));
  }

  /** Lets go of a file before the scene ends. */
  release(handle: AssetHandle<unknown>): void {
    const hold = this.#held.remove(handle);
    if (hold) this.#game.letGo(hold);
  }

  /** @internal */
  dispose(): void {
    for (const [, hold] of this.#held.drain()) this.#game.letGo(hold);
  }
}

/** The files of a scene. Unlike those of `Assets`, they hold up its start and end with it. */
export const SceneAssets = resource<SceneAssetStore>('scene-assets', undefined, {
  transient: true,
});
