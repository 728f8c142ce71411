import { sceneFiles } from '../../src/assets/caches.ts';
import type { SceneFile } from '../../src/assets/scene-file/scene-file.ts';
import type { Hold } from '../../src/runtime/game-assets.ts';
import type { Game } from '../../src/runtime/game.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { tidy } from '../../src/schema/text.ts';
import { sceneOrWorldOf } from '../markup/places.ts';
import type { PlainLink } from '../markup/plain-link.ts';
import { Needs } from '../scenes/needs.ts';
import type { SceneDirector } from '../scenes/scene-director.ts';
import type { Reporter } from '../world/reporter.ts';
import type { prefabFields } from './prefab-tag.ts';
import { type TemplateTag, templatesInside, templatesOfFile } from './template.ts';

const MAX_TAGS = 100_000;

type Link = PlainLink<typeof prefabFields>;

interface Prefab {
  readonly name: string;
  readonly scope: Element | undefined;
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

export function prefabNameIn(tag: TemplateTag): string {
  return tidy(tag.attributes.find(({ name }) => name === 'prefab')?.value ?? '');
}

/** The prefabs of a world and of its running scenes. It keeps their assets loaded. */
export class PrefabLibrary {
  /** Set when any prefab has changed, so that instances have to follow. */
  isStale = false;
  readonly #prefabs = new Map<Link, Prefab>();
  readonly #sizes = new Map<Prefab, number>();
  readonly #world: { game: Game; reporter: Reporter; director: SceneDirector };

  constructor(world: { game: Game; reporter: Reporter; director: SceneDirector }) {
    this.#world = world;
  }

  update(link: Link): void {
    const { game, reporter, director } = this.#world;
    const scope = sceneOrWorldOf(link.element);
    if (scope?.localName === 'game-scene' && !director.bindingOf(scope)) return this.remove(link);
    const { name, src } = link.read(reporter);
    const readFile = (): void => {
      for (const error of file?.shared.errors ?? []) reporter.report('error', error, link.element);
      const tags = file?.shared.value?.tags;
      if (tags) this.#setTags(prefab, templatesOfFile(tags));
    };
    const file = src ? game.assets.hold(sceneFiles, src, readFile) : undefined;
    const prefab: Prefab = { name: tidy(name), scope, file, tags: undefined, assets: [] };
    if (!file) this.#setTags(prefab, templatesInside(link.element));
    else if (file.shared.state === 'pending') game.loading.track(file.shared.settled, file.shared);
    else readFile();
    this.remove(link);
    this.#prefabs.set(link, prefab);
  }

  remove(link: Link): void {
    const { file, assets = [] } = this.#prefabs.get(link) ?? {};
    for (const hold of file ? [file, ...assets] : assets) this.#world.game.assets.letGo(hold);
    if (this.#prefabs.delete(link)) this.#changed();
  }

  /**
   * The top-level tags of the prefab that a tag in `scope` means by `name`: its scene's, or else the
   * world's. Undefined while its file loads. Throws a `PrefabError` if it cannot be copied.
   */
  tagsOf(name: string, scope: Element | undefined): readonly TemplateTag[] | undefined {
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

  #find(name: string, scope: Element | undefined): Prefab | undefined {
    const named = [...this.#prefabs.values()].filter((prefab) => prefab.name === name);
    return (
      named.find((prefab) => prefab.scope === scope) ??
      named.find((prefab) => prefab.scope?.localName === 'game-world')
    );
  }

  #sizeOf(prefab: Prefab, scope: Element | undefined, outer: readonly Prefab[]): number {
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
    const { assets, loading } = this.#world.game;
    const needs = new Needs();
    needs.addFileTags(tags);
    const earlier = prefab.assets;
    prefab.tags = tags;
    prefab.assets = needs.load(assets, loading).holds;
    for (const hold of earlier) assets.letGo(hold);
    this.#changed();
  }

  #changed(): void {
    this.isStale = true;
    this.#sizes.clear();
  }
}
