import { extensionOf } from '../../assets/asset-types.ts';
import { sceneFiles } from '../../assets/caches.ts';
import type { AssetError } from '../../assets/loader.ts';
import type { SceneFile } from '../../assets/scene-file/scene-file.ts';
import type { GameAssets, Hold } from '../../runtime/game-assets.ts';
import type { Loading } from '../../runtime/loading.ts';
import type { SceneState } from '../markup/tag-links.ts';
import type { Dependencies } from './dependencies.ts';

export interface DefinitionHost {
  readonly assets: GameAssets;
  /** Whether anything in the markup could stand on a glTF level. */
  usesPhysics(): boolean;
  /** What the scene's tags need, those of its file included. */
  dependencies(file: SceneFile | undefined): Dependencies;
  /** The file has loaded, or has been loaded again. */
  onFile(): void;
}

/** What a scene is, and the files that are held for it. It makes no entity. */
export class SceneDefinition {
  state: SceneState = 'discovered';
  file: SceneFile | undefined;
  readonly url: string;
  readonly #host: DefinitionHost;
  #fileHold: Hold<SceneFile> | undefined;
  #holds: Hold<unknown>[] = [];
  /** Grows with each release, which makes the loads before it void. */
  #releases = 0;

  /** `url` is empty for a scene that is all inline. */
  constructor(url: string, host: DefinitionHost) {
    this.url = url;
    this.#host = host;
    if (!url) this.state = 'preloaded';
  }

  /** The failures among those of the scene's assets that pass `test`. */
  errors(test: (url: string) => boolean): AssetError[] {
    return this.#holds.flatMap(({ shared }) => (test(shared.url) ? shared.errors : []));
  }

  /** Reads the scene's file, and no asset. Rejects if the file cannot be had. */
  async preload(loading: Loading): Promise<void> {
    if (this.state !== 'discovered') return;
    if (/^gl(b|tf)$/.test(extensionOf(this.url))) return this.#take(this.#levelFile());
    const { assets } = this.#host;
    const hold = (this.#fileHold ??= assets.hold(sceneFiles, this.url, () => {
      if (!hold.shared.loadFailed) this.#take(hold.shared.value);
    })) as Hold<SceneFile>;
    const { shared } = hold;
    if (shared.state === 'pending') {
      loading.track(shared.settled, shared);
      await shared.settled;
    }
    if (hold !== this.#fileHold && shared.state !== 'failed') return;
    if (shared.state === 'ready') return this.file ? undefined : this.#take(shared.value);
    // Letting go makes the next attempt fetch it again.
    assets.letGo(hold);
    if (hold === this.#fileHold) this.#fileHold = undefined;
    throw shared.errors.at(-1);
  }

  /** Also loads its assets and the engine code for them. Of those, only a glTF level must load. */
  async load(loading: Loading): Promise<void> {
    const releases = this.#releases;
    if (this.state === 'discovered') await this.preload(loading);
    if (releases !== this.#releases) return;
    const { assets } = this.#host;
    const dependencies = this.#host.dependencies(this.file);
    // The files of prefabs need more, and that may need more again.
    const scanned = new Set<unknown>();
    for (let isComplete = false; !isComplete;) {
      const { holds, done } = dependencies.load(assets, loading);
      this.#holds.push(...holds);
      await done;
      if (releases !== this.#releases) return;
      const files = holds.filter(
        ({ cache, shared }) => cache === sceneFiles && !scanned.has(shared),
      );
      for (const { shared } of files) {
        scanned.add(shared);
        dependencies.addFileTags((shared.value as SceneFile | undefined)?.tags ?? []);
      }
      isComplete = files.length === 0;
      if (isComplete) this.#dropBefore(holds);
    }
    const level = this.#holds.find(({ shared }) => shared.url === this.url)?.shared;
    if (level?.state === 'failed') throw level.errors.at(-1);
    this.state = 'loaded';
  }

  /** Lets go of the assets for which `isHeldElsewhere` is true. The scene counts as loaded still. */
  handOver(isHeldElsewhere: (url: string) => boolean): void {
    const handed = new Set(this.#holds.filter(({ shared }) => isHeldElsewhere(shared.url)));
    for (const hold of handed) this.#host.assets.letGo(hold);
    this.#holds = this.#holds.filter((hold) => !handed.has(hold));
  }

  /** Lets go of the assets, and of a file that is still on its way. */
  unload(): void {
    this.#releases++;
    this.handOver(() => true);
    if (this.state === 'loaded') this.state = 'preloaded';
    if (this.state === 'discovered') this.#letGoOfFile();
  }

  dispose(): void {
    this.unload();
    this.#letGoOfFile();
  }

  /** Lets go of the holds from before these. A load that is still under way has added its own after. */
  #dropBefore([first]: Hold<unknown>[]): void {
    const earlier = this.#holds.splice(0, this.#holds.indexOf(first));
    for (const hold of earlier) this.#host.assets.letGo(hold);
  }

  #letGoOfFile(): void {
    if (this.#fileHold) this.#host.assets.letGo(this.#fileHold);
    this.#fileHold = undefined;
  }

  #take(file: SceneFile | undefined): void {
    this.file = file;
    if (this.state === 'discovered') this.state = 'preloaded';
    this.#host.onFile();
  }

  #levelFile(): SceneFile {
    const { url } = this;
    const body = this.#host.usesPhysics() ? [{ name: 'body', value: 'fixed' }] : [];
    const attributes = [{ name: 'src', value: url }, ...body];
    return { attributes: [], tags: [{ name: 'game-model', attributes, children: [], url }] };
  }
}
