import { TICKS_PER_SECOND } from '../../runtime/time.ts';
import type { ManagedScene } from '../scenes/managed-scene.ts';
import type { SceneDirector } from '../scenes/scene-director.ts';
import type { Switcher } from '../scenes/switcher.ts';
import { type Baseline, type Original, originalOf, savedChildren } from './baseline.ts';
import { capture } from './capture.ts';
import { readSave, type SaveData, SaveError } from './format.ts';
import { Autosave, Saved } from './settings.ts';
import { SaveStorage } from './storage.ts';

/** Saves and restores one world's game, by request and, with `autosave`, by itself. */
export class Saves {
  readonly #director: SceneDirector;
  readonly #switcher: Switcher;
  readonly #storage: SaveStorage;
  /** The tags in the page, as each scene first ran them, and the latest of those of its file. */
  readonly #originals = new WeakMap<ManagedScene, { inline: Original; all: Original }>();
  #loose: Original | undefined;
  #ticksSinceSave = 0;
  /** Until the game has been played or restored, saving would only write over the stored one. */
  #hasProgress = false;
  /** Set when the stored game could not be opened. It may open again once its scene is back. */
  #keepsStored = false;

  constructor(director: SceneDirector, switcher: Switcher) {
    const { page, reporter } = director.context;
    this.#director = director;
    this.#switcher = switcher;
    this.#storage = new SaveStorage(page, (problem) => reporter.report('warning', problem));
  }

  get isStoring(): boolean {
    return this.#settings.key !== '';
  }

  get hasStored(): boolean {
    const { key } = this.#settings;
    return key !== '' && this.#storage.isReadable(key);
  }

  get #settings(): { key: string; interval: number; resume: boolean } {
    return this.#director.context.game.scope.resources.get(Autosave);
  }

  /** Call when a scene has loaded, before anything has changed it. */
  recordBaseline(scene: ManagedScene): void {
    const { page } = this.#director.context;
    this.#loose ??= originalOf(page, page.world);
    const element = scene.link?.element;
    if (!element || scene.isOverlay) return;
    const fromFile = new Set(scene.fileTags);
    const children = savedChildren(page, element);
    const inline =
      this.#originals.get(scene)?.inline ??
      originalOf(
        page,
        element,
        children.filter((child) => !fromFile.has(child)),
      );
    const file = children
      .filter((child) => fromFile.has(child))
      .map((child) => originalOf(page, child));
    this.#originals.set(scene, {
      inline,
      all: { ...inline, children: [...inline.children, ...file] },
    });
  }

  /** Also stores the game, where `autosave` is on. */
  save(): SaveData {
    this.#director.context.game.refresh();
    const scene = this.#director.current;
    if (!scene?.binding?.runtime.started)
      throw new Error('A scene cannot be saved while it loads.');
    const save = capture(scene.binding, scene.link, this.#baselineOf(scene));
    const { key } = this.#settings;
    if (key) this.#storage.write(key, save);
    this.#ticksSinceSave = 0;
    return save;
  }

  /** Without `input`, restores the stored game. Nothing changes unless the save and its scene load. */
  async restore(input?: unknown): Promise<boolean> {
    const { key } = this.#settings;
    const save = input === undefined ? key && this.#storage.read(key) : readSave(input);
    if (!save) throw new SaveError('no-save', 'no game is stored. Is `autosave` set?');
    const { applySave, prepareFor } = await import('./apply.ts');
    return this.#switcher.enter(save.scene, {
      beforeStart: (scene) => {
        const inline = this.#originals.get(scene)?.inline;
        prepareFor(save, this.#director.context, [inline, this.#loose]);
      },
      onLoaded: (binding, scene) => {
        applySave(save, binding, scene.link, this.#baselineOf(scene));
        this.#hasProgress = true;
      },
    });
  }

  /** Goes on from the stored game, if the page asks for that and there is one. */
  async resume(): Promise<void> {
    if (!this.hasStored || !this.#settings.resume) return;
    // The failure has been reported.
    await this.restore().catch(() => (this.#keepsStored = true));
  }

  afterTick(): void {
    this.#hasProgress = true;
    const { key, interval } = this.#settings;
    if (key && ++this.#ticksSinceSave >= interval * TICKS_PER_SECOND) this.autosave();
  }

  autosave(): void {
    this.#ticksSinceSave = 0;
    const runtime = this.#director.current?.binding?.runtime;
    if (!this.#settings.key || !this.#hasProgress || this.#keepsStored) return;
    if (runtime?.started && runtime.world.resources.get(Saved).enabled) this.save();
  }

  #baselineOf(scene: ManagedScene): Baseline {
    const director = this.#director;
    const ownsLoose = director.bindingOf(director.context.page.world) === scene.binding;
    return { scene: this.#originals.get(scene)?.all, loose: ownsLoose ? this.#loose : undefined };
  }
}
