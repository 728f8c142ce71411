import { sceneFiles } from '../../assets/caches.ts';
import type { SceneFile } from '../../assets/scene-file/scene-file.ts';
import type { DataElement, DataHandler } from '../../runtime/feature.ts';
import type { Hold } from '../../runtime/game-assets.ts';
import type { StoredOf } from '../../schema/field.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { tidy } from '../../schema/text.ts';
import { isWorld, sceneOrWorldOf } from '../markup/ancestors.ts';
import type { Tag } from '../markup/tag.ts';
import { Dependencies } from '../scenes/dependencies.ts';
import type { SceneDirector } from '../scenes/scene-director.ts';
import type { prefabFields } from './prefab-fields.ts';
import { prefabNameIn, templatesInside, templatesOfFile, type TemplateTag } from './template.ts';

const MAX_TAGS = 100_000;

type Settings = StoredOf<typeof prefabFields>;

interface Prefab {
  readonly name: string;
  readonly scope: Tag | undefined;
  readonly file: Hold<SceneFile> | undefined;
  /** Absent while its file loads, and if that fails. */
  tags: readonly TemplateTag[] | undefined;
  assets: Hold<unknown>[];
}

class PrefabError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message.trim());
    this.code = code;
  }
}

function byName(prefabs: Iterable<Prefab>): Map<string, Prefab[]> {
  const named = new Map<string, Prefab[]>();
  for (const prefab of prefabs) named.set(prefab.name, [...(named.get(prefab.name) ?? []), prefab]);
  return named;
}

/** The prefabs of a world and of its running scenes. It keeps their assets loaded. */
export class PrefabLibrary implements DataHandler<Settings> {
  /** Set when any prefab has changed, so that instances have to follow. */
  isStale = false;
  readonly #prefabs = new Map<DataElement<Settings>, Prefab>();
  /** Made again after any change. */
  #byName: Map<string, Prefab[]> | undefined;
  readonly #sizes = new Map<Prefab, number>();
  readonly #director: SceneDirector;

  constructor(director: SceneDirector) {
    this.#director = director;
  }

  update(data: DataElement<Settings>): void {
    const { page, game, reporter } = this.#director.context;
    const scope = sceneOrWorldOf(page, data.element);
    if (scope && !isWorld(scope) && !this.#director.bindingOf(scope)) return this.remove(data);
    const { name, src } = data.read();
    const readFile = (): void => {
      for (const error of file?.shared.errors ?? []) reporter.report('error', error, data.element);
      const tags = file?.shared.value?.tags;
      if (tags) this.#setTags(prefab, templatesOfFile(tags));
    };
    const file = src ? game.assets.hold(sceneFiles, src, readFile) : undefined;
    const prefab: Prefab = { name: tidy(name), scope, file, tags: undefined, assets: [] };
    if (!file) this.#setTags(prefab, templatesInside(page, data.element));
    else if (file.shared.state === 'pending') game.loading.track(file.shared.settled, file.shared);
    else readFile();
    this.remove(data);
    this.#prefabs.set(data, prefab);
    this.#changed();
  }

  remove(data: DataElement<Settings>): void {
    const { file, assets = [] } = this.#prefabs.get(data) ?? {};
    for (const hold of file ? [file, ...assets] : assets)
      this.#director.context.game.assets.letGo(hold);
    if (this.#prefabs.delete(data)) this.#changed();
  }

  /**
   * The top-level tags of the prefab that a tag in `scope` means by `name`: its scene's, or else the
   * world's. Undefined while its file loads. Throws a `PrefabError` if it cannot be copied.
   */
  tagsOf(name: string, scope: Tag | undefined): readonly TemplateTag[] | undefined {
    const prefab = this.#find(name, scope);
    if (prefab) {
      this.#sizeOf(prefab, scope, []);
      return prefab.tags;
    }
    const names = [...this.#prefabs.values()].map((other) => other.name);
    throw new PrefabError(
      'unknown-prefab',
      `There is no prefab "${name}". ${didYouMean(name, names)}`,
    );
  }

  #find(name: string, scope: Tag | undefined): Prefab | undefined {
    const named = (this.#byName ??= byName(this.#prefabs.values())).get(name) ?? [];
    return (
      named.find((prefab) => prefab.scope === scope) ??
      named.find((prefab) => prefab.scope?.localName === 'game-world')
    );
  }

  #sizeOf(prefab: Prefab, scope: Tag | undefined, outer: readonly Prefab[]): number {
    const chain = [...outer, prefab];
    if (outer.includes(prefab)) {
      const names = chain.map(({ name }) => name).join(' → ');
      throw new PrefabError('prefab-cycle', `Prefabs include each other: ${names}.`);
    }
    const count = (tags: readonly TemplateTag[]): number =>
      tags.reduce((sum, tag) => {
        const inner = this.#find(prefabNameIn(tag), scope);
        const copied = inner?.name ? this.#sizeOf(inner, scope, chain) : 0;
        return sum + 1 + copied + count(tag.children);
      }, 0);
    const size = this.#sizes.get(prefab) ?? count(prefab.tags ?? []);
    this.#sizes.set(prefab, size);
    if (size <= MAX_TAGS) return size;
    const message = `The prefab "${prefab.name}" would make more than ${MAX_TAGS} tags.`;
    throw new PrefabError('too-large', message);
  }

  #setTags(prefab: Prefab, tags: readonly TemplateTag[]): void {
    const { assets, loading } = this.#director.context.game;
    const dependencies = new Dependencies();
    dependencies.addFileTags(tags);
    const earlier = prefab.assets;
    prefab.tags = tags;
    prefab.assets = dependencies.load(assets, loading).holds;
    for (const hold of earlier) assets.letGo(hold);
    this.#changed();
  }

  #changed(): void {
    this.isStale = true;
    this.#byName = undefined;
    this.#sizes.clear();
  }
}
