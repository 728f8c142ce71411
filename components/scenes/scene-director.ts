import { didYouMean } from '../../src/schema/suggest.ts';
import { listOf } from '../../src/schema/text.ts';
import { EntityLink } from '../markup/entity-link.ts';
import { comesBefore, prefabOf, sceneOrWorldOf } from '../markup/places.ts';
import { PlainLink } from '../markup/plain-link.ts';
import { type Roster, rosterOf } from '../markup/roster.ts';
import { ManagedScene, type SceneSurroundings } from './managed-scene.ts';
import { Needs } from './needs.ts';
import type { SceneBinding } from './scene-binding.ts';
import { SceneLink } from './scene-link.ts';

export interface EntryHooks {
  /** The scene before has ended, and this one has yet to begin. */
  beforeStart?(scene: ManagedScene): void;
  /** May change the new runtime before its first tick. */
  onLoaded?(binding: SceneBinding, scene: ManagedScene): void;
}

export interface DirectorHost extends Omit<SceneSurroundings, 'needsOf'> {
  /** Scenes have begun or ended, so tags may now belong to another runtime. */
  onRuntimesChange(): void;
}

/** Decides which of a world's scenes run: the current one, and the overlays. */
export class SceneDirector implements SceneSurroundings {
  readonly element;
  readonly game;
  readonly reporter;
  readonly flush;
  readonly onLoaded;
  readonly onFileBuilt;
  current: ManagedScene | undefined;
  /** The name of the scene that should be current; empty for the first. */
  wanted = '';
  /** Set when a scene tag has come, gone or changed. */
  isStale = true;
  readonly #host: DirectorHost;
  readonly #roster: Roster;
  readonly #scenes = new Map<SceneLink, ManagedScene>();
  readonly #loose: ManagedScene;
  /** The scenes that can be current, first one first. */
  #order: ManagedScene[] = [];

  constructor(host: DirectorHost) {
    ({ element: this.element, game: this.game, reporter: this.reporter, flush: this.flush } = host);
    this.onLoaded = host.onLoaded;
    this.onFileBuilt = host.onFileBuilt;
    this.#host = host;
    this.#roster = rosterOf(host.element);
    this.#loose = new ManagedScene(undefined, this);
  }

  /** Those that have a tag, running or not. */
  get scenes(): Iterable<ManagedScene> {
    return this.#scenes.values();
  }

  /** The runtime that the children of a `<game-scene>` or of the world belong to now. */
  bindingOf(holder: Element): SceneBinding | undefined {
    if (holder === this.element)
      return (this.#order[0] === this.#loose ? this.#loose : this.current)?.binding;
    for (const [link, scene] of this.#scenes) if (link.element === holder) return scene.binding;
    return undefined;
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

  needsOf(scene: ManagedScene): Needs {
    const needs = new Needs();
    for (const member of this.#roster.members) {
      const holder = sceneOrWorldOf(member.element);
      if (holder !== scene.link?.element && holder !== this.element) continue;
      if (member instanceof PlainLink) needs.addPlainLink(member);
      else if (member instanceof EntityLink) needs.addLink(member);
    }
    return needs;
  }

  /** Brings the runtimes in line with the scene tags. */
  update(): void {
    if (this.isStale) this.#reconcile();
  }

  #reconcile(): void {
    this.isStale = false;
    const links = [...this.#roster.members]
      .filter((member) => member instanceof SceneLink)
      .sort((a, b) => (comesBefore(a.element, b.element) ? -1 : 1));
    for (const [link, scene] of this.#scenes) {
      if (links.includes(link) && link.control === scene) continue;
      scene.dispose();
      this.#scenes.delete(link);
    }
    const scenes = links.map((link) => {
      const scene = this.#scenes.get(link) ?? new ManagedScene(link, this);
      this.#scenes.set(link, scene);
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
      this.#host.onRuntimesChange();
    }
    this.game.screen.onCanvasChange();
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
    this.game.screen.onCanvasChange();
    this.#host.onRuntimesChange();
  }

  dispose(): void {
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
    return [...this.#roster.members].some(
      (member) =>
        member instanceof EntityLink &&
        sceneOrWorldOf(member.element) === this.element &&
        !prefabOf(member.element) &&
        comesBefore(member.element, first),
    );
  }
}
