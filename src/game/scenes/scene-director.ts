import { didYouMean } from '../../schema/suggest.ts';
import { listOf } from '../../schema/text.ts';
import { isInPrefab, sceneOrWorldOf } from '../markup/ancestors.ts';
import type { MarkupContext } from '../markup/context.ts';
import { Journal } from '../markup/journal.ts';
import type { Tag } from '../markup/tag.ts';
import { Dependencies } from './dependencies.ts';
import { ManagedScene, type SceneHooks } from './managed-scene.ts';
import type { SceneBinding } from './scene-binding.ts';

export interface EntryHooks {
  /** The scene before has ended, and this one has yet to begin. */
  beforeStart?(scene: ManagedScene): void;
  /** May change the new runtime before its first tick. */
  onLoaded?(binding: SceneBinding, scene: ManagedScene): void;
}

/** Decides which of a world's scenes run: the current one, and the overlays. */
export class SceneDirector {
  readonly context: MarkupContext;
  readonly hooks: SceneHooks;
  /** For changes outside any scene, which last until the world ends. */
  readonly journal: Journal;
  current: ManagedScene | undefined;
  /** The name of the scene that should be current; empty for the first. */
  wanted = '';
  /** Set when a scene tag has come, gone or changed. */
  isStale = true;
  readonly #scenes = new Map<Tag, ManagedScene>();
  readonly #loose: ManagedScene;
  /** The scenes that can be current, first one first. */
  #order: ManagedScene[] = [];

  constructor(context: MarkupContext, hooks: SceneHooks) {
    this.context = context;
    this.hooks = hooks;
    this.journal = new Journal(context.page);
    this.#loose = new ManagedScene(undefined, this);
  }

  /** Those that have a tag, running or not. */
  get scenes(): Iterable<ManagedScene> {
    return this.#scenes.values();
  }

  /** Those of the current scene, and then of the overlays. */
  get bindings(): SceneBinding[] {
    return [...new Set([this.current, ...this.scenes])].flatMap((scene) => scene?.binding ?? []);
  }

  /** The runtime that the children of a `<game-scene>` or of the world belong to now. */
  bindingOf(holder: Tag): SceneBinding | undefined {
    if (holder !== this.context.page.world) return this.#scenes.get(holder)?.binding;
    return (this.#order[0] === this.#loose ? this.#loose : this.current)?.binding;
  }

  /** The journal that undoes a change to a tag when its scene ends. A scene's own tag is the game's. */
  journalOf(tag: Tag): Journal {
    const { page } = this.context;
    const holder = sceneOrWorldOf(page, tag) ?? page.world;
    if (holder !== page.world) return this.bindingOf(holder)?.journal ?? this.journal;
    return (page.entityLinkOf(tag) && this.current?.binding?.journal) ?? this.journal;
  }

  /** The scene of that name, or the first for an empty one. Throws if there is none. */
  find(name: string): ManagedScene {
    const scene = name ? this.#order.find((other) => other.name === name) : this.#order[0];
    if (scene) return scene;
    const names = this.#order.flatMap((other) => other.name || []);
    const known = names.length > 0 ? `It can go to ${listOf(names)}.` : 'No scene has a name.';
    const message = `The world has no scene "${name}". ${known} ${didYouMean(name, names)}`.trim();
    throw Object.assign(new Error(message), { code: 'unknown-scene' });
  }

  dependenciesOf(scene: ManagedScene): Dependencies {
    const { page } = this.context;
    const dependencies = new Dependencies();
    for (const link of page.links()) {
      const holder = sceneOrWorldOf(page, link.element);
      if (holder !== scene.link?.element && holder !== page.world) continue;
      if (link.kind === 'data') dependencies.addDataLink(page, link);
      else if (link.kind === 'entity') dependencies.addLink(link);
    }
    return dependencies;
  }

  /** Brings the runtimes in line with the scene tags. */
  update(): void {
    if (this.isStale) this.#reconcile();
  }

  #reconcile(): void {
    const { page, game } = this.context;
    this.isStale = false;
    const links = [...page.links()]
      .filter((link) => link.kind === 'scene')
      .sort((a, b) => (page.precedes(a.element, b.element) ? -1 : 1));
    for (const [tag, scene] of this.#scenes) {
      if (links.some(({ control }) => control === scene)) continue;
      scene.dispose();
      this.#scenes.delete(tag);
    }
    const scenes = links.map((link) => {
      const scene = this.#scenes.get(link.element) ?? new ManagedScene(link, this);
      this.#scenes.set(link.element, scene);
      scene.update();
      if (scene.binding && scene.binding.runtime.stage.isOverlay !== scene.isOverlay) scene.stop();
      return scene;
    });
    this.#order = scenes.filter((scene) => !scene.isOverlay);
    if (this.#looseComeFirst()) this.#order.unshift(this.#loose);
    const next = this.#order.find(({ name }) => name && name === this.wanted) ?? this.#order[0];
    if (next !== this.current || !next.binding) this.enter(next);
    for (const scene of scenes.filter(({ isOverlay, binding }) => isOverlay && !binding)) {
      scene.start();
      page.revisit();
    }
    game.screen.onCanvasChange();
  }

  /** Ends the current scene and begins `scene`, which may be the same one. */
  enter(scene: ManagedScene, { beforeStart, onLoaded }: EntryHooks = {}): void {
    const left = this.current;
    if (!left?.isOverlay) left?.stop();
    this.current = scene;
    beforeStart?.(scene);
    scene.start(onLoaded);
    // Only now, so that what both scenes use stays loaded.
    if (left !== scene) left?.unloadUnlessKept();
    this.context.game.screen.onCanvasChange();
    this.context.page.revisit();
  }

  dispose(): void {
    this.journal.undo();
    for (const scene of [...this.#scenes.values(), this.#loose]) scene.dispose();
    this.#scenes.clear();
    this.current = undefined;
  }

  /**
   * Entities straight inside the world form the first scene if there is no other, or if they come
   * before one with a name. Otherwise nothing could lead to them, so they join the current scene.
   */
  #looseComeFirst(): boolean {
    const first = this.#order.at(0)?.link?.element;
    if (!first) return true;
    if (!this.#order[0].name) return false;
    const { page } = this.context;
    return [...page.links()].some(
      ({ kind, element }) =>
        kind === 'entity' &&
        sceneOrWorldOf(page, element) === page.world &&
        !isInPrefab(page, element) &&
        page.precedes(element, first),
    );
  }
}
