import { Autosave, Saved } from '../../src/game/saves/settings.ts';
import { TICKS_PER_SECOND } from '../../src/runtime/time.ts';
import type { ManagedScene } from '../scenes/managed-scene.ts';
import type { Switcher } from '../scenes/switcher.ts';
import type { WorldParts } from '../tags/plain-tag.ts';
import { type Original, originalOf, revertChildren, savedChildren } from './baseline.ts';
import { type Baseline, capture } from './capture.ts';
import { readSave, type SaveData, SaveError } from './format.ts';
import { SaveStorage } from './storage.ts';

/** Saves and restores one world's game, by request and, with `autosave`, by itself. */
export class Saves {
  readonly #world: WorldParts;
  readonly #switcher: Switcher;
  readonly #storage: SaveStorage;
  readonly #listening = new AbortController();
  /** The tags in the page, as each scene first ran them, and the latest of those of its file. */
  readonly #originals = new WeakMap<ManagedScene, { inline: Original; all: Original }>();
  #loose: Baseline['loose'];
  #ticksSinceSave = 0;
  /** Until the game has been played or restored, saving would only write over the stored one. */
  #hasProgress = false;

  constructor(world: WorldParts, switcher: Switcher) {
    this.#world = world;
    this.#switcher = switcher;
    this.#storage = new SaveStorage((problem) => world.reporter.report('warning', problem));
    const options = { signal: this.#listening.signal };
    addEventListener('pagehide', () => this.autosave(), options);
    document.addEventListener(
      'visibilitychange',
      () => document.hidden && this.autosave(),
      options,
    );
  }

  get isStoring(): boolean {
    return this.#settings.key !== '';
  }

  get hasStored(): boolean {
    const { key } = this.#settings;
    return key !== '' && this.#storage.isReadable(key);
  }

  get #settings(): { key: string; interval: number; resume: boolean } {
    return this.#world.game.scope.resources.get(Autosave);
  }

  /** Call when a scene has loaded, before anything has changed it. */
  recordBaseline(scene: ManagedScene): void {
    const { element: world } = this.#world;
    this.#loose ??= originalOf(world);
    const element = scene.link?.element;
    if (!element || scene.isOverlay) return;
    const fromFile = new Set(scene.fileElements);
    const children = savedChildren(element);
    const inline =
      this.#originals.get(scene)?.inline ??
      originalOf(
        element,
        children.filter((child) => !fromFile.has(child)),
      );
    const file = children.filter((child) => fromFile.has(child)).map((child) => originalOf(child));
    this.#originals.set(scene, {
      inline,
      all: { ...inline, children: [...inline.children, ...file] },
    });
  }

  /** Also stores the game, where `autosave` is on. */
  save(): SaveData {
    const { director, game } = this.#world;
    game.refresh();
    const scene = director.current;
    if (!scene?.binding?.runtime.started)
      throw new Error('A scene cannot be saved while it loads.');
    const save = capture(scene.binding, scene.link, this.#baselineOf(scene), game.context.vars);
    const { key } = this.#settings;
    if (key) this.#storage.write(key, save);
    this.#ticksSinceSave = 0;
    return save;
  }

  /** Without `input`, restores the stored game. Nothing changes unless the save and its scene load. */
  async restore(input?: unknown): Promise<boolean> {
    const { director, game } = this.#world;
    const { key } = this.#settings;
    const save = input === undefined ? key && this.#storage.read(key) : readSave(input);
    if (!save) throw new SaveError('no-save', 'no game is stored. Is `autosave` set?');
    const { applySave } = await import('./apply.ts');
    return this.#switcher.enter(save.scene, {
      beforeStart: (scene) => {
        const inline = this.#originals.get(scene)?.inline;
        for (const original of [inline, this.#loose]) if (original) revertChildren(original);
        const { vars } = game.context;
        for (const name of Object.keys(vars)) Reflect.deleteProperty(vars, name);
        Object.defineProperties(vars, Object.getOwnPropertyDescriptors(save.vars));
      },
      onLoaded: (binding, scene) => {
        applySave(save, binding, scene.link, this.#baselineOf(scene), director.flush);
        this.#hasProgress = true;
      },
    });
  }

  /** Goes on from the stored game, if the page asks for that and there is one. */
  async resume(): Promise<void> {
    if (!this.hasStored || !this.#settings.resume) return;
    // The failure has been reported. The stored game may open again once its scene is back.
    await this.restore().catch(() => this.#listening.abort());
  }

  afterTick(): void {
    this.#hasProgress = true;
    const { key, interval } = this.#settings;
    if (key && ++this.#ticksSinceSave >= interval * TICKS_PER_SECOND) this.autosave();
  }

  autosave(): void {
    this.#ticksSinceSave = 0;
    const runtime = this.#world.director.current?.binding?.runtime;
    if (!this.#settings.key || !this.#hasProgress || this.#listening.signal.aborted) return;
    if (runtime?.started && runtime.world.resources.get(Saved).enabled) this.save();
  }

  dispose(): void {
    this.#listening.abort();
  }

  #baselineOf(scene: ManagedScene): Baseline {
    const { director, element } = this.#world;
    const ownsLoose = director.bindingOf(element) === scene.binding;
    return { scene: this.#originals.get(scene)?.all, loose: ownsLoose ? this.#loose : undefined };
  }
}
