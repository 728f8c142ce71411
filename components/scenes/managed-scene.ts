import type { SceneFile } from '../../src/assets/scene-file/scene-file.ts';
import type { Problem } from '../../src/runtime/diagnostics.ts';
import type { Game } from '../../src/runtime/game.ts';
import { sourceFiles } from '../markup/attribute-text.ts';
import type { Reporter } from '../world/reporter.ts';
import { appendTags } from './file-tags.ts';
import type { Needs } from './needs.ts';
import { SceneBinding } from './scene-binding.ts';
import { SceneDefinition, type SceneState } from './scene-definition.ts';
import type { SceneControl, SceneLink } from './scene-link.ts';

/** How long building a file's tags may keep the page waiting. */
const SLICE_MS = 12;
const TAGS_PER_FLUSH = 128;

export interface SceneSurroundings {
  readonly element: HTMLElement;
  readonly game: Game;
  readonly reporter: Reporter;
  flush(): void;
  /** A runtime has loaded, and nothing has changed it yet. */
  onLoaded(scene: ManagedScene): void;
  /** A scene's file has brought all its tags. */
  onFileBuilt(): void;
  /** What the tags in the page need for this scene. */
  needsOf(scene: ManagedScene): Needs;
}

/** Unlike a timer, this is neither delayed in a hidden tab nor slowed by repetition. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

export function problemOf(error: unknown): Problem {
  const { code = 'scene-failed', message, url } = error as Partial<Problem>;
  return { code, message: message ?? String(error), url };
}

/** A scene of a started world: its definition, and its runtime while it has one. */
export class ManagedScene implements SceneControl {
  /** Absent for the scene that loose entities form. */
  readonly link: SceneLink | undefined;
  definition: SceneDefinition;
  binding: SceneBinding | undefined;
  name = '';
  isOverlay = false;
  #keep = false;
  #preload = 'none';
  readonly #world: SceneSurroundings;
  /** The top-level elements that its file has added. */
  #fileElements: Element[] = [];
  #keptFile: SceneFile | undefined;

  constructor(link: SceneLink | undefined, world: SceneSurroundings) {
    this.link = link;
    this.#world = world;
    this.definition = this.#define('');
    if (link) link.control = this;
  }

  get state(): SceneState {
    return this.definition.state;
  }

  get fileElements(): readonly Element[] {
    return this.#fileElements;
  }

  /** Has the tags of its file, and so edits to them, outlast this runtime until the file changes. */
  keepFileElements(): void {
    if (this.binding && !this.binding.awaitsFile) this.#keptFile = this.definition.file;
  }

  /** Follows the attributes of the tag. */
  update(): void {
    const { link, binding } = this;
    if (!link) return;
    const { name, src, preload, keep, overlay, disabled, pauses } = link.read(this.#world.reporter);
    [this.name, this.isOverlay, this.#keep] = [name, overlay, keep];
    const isNewFile = src !== this.definition.url;
    if (isNewFile) {
      this.definition.dispose();
      this.definition = this.#define(src);
      this.#onFile();
      if (binding) this.#loadInto(binding);
    }
    if ((isNewFile || preload !== this.#preload) && preload !== 'none') {
      this.prepare(preload).catch((error: unknown) => this.report(error));
    }
    this.#preload = preload;
    if (binding) Object.assign(binding.runtime, { disabled, pauses });
    const slot = link.element.shadowRoot?.querySelector('slot');
    if (slot) slot.hidden = !binding || disabled;
  }

  prepare(level: 'settings' | 'assets'): Promise<void> {
    const { background } = this.#world.game;
    return level === 'assets'
      ? this.definition.load(background)
      : this.definition.preload(background);
  }

  unload(): void {
    if (!this.binding) this.definition.unload();
  }

  /** Unloads a scene that the game has left, or has not gone to after all. */
  unloadUnlessKept(): void {
    if (!this.#keep && this.#preload !== 'assets') this.unload();
  }

  report(error: unknown): void {
    this.#world.reporter.report('error', problemOf(error), this.link?.element);
  }

  /** Begins a runtime. `onLoaded` is called when all has loaded, before its first tick. */
  start(onLoaded?: (binding: SceneBinding, scene: ManagedScene) => void): void {
    const { game, reporter } = this.#world;
    const binding = new SceneBinding(game, reporter, this);
    binding.whenLoaded(() => {
      this.#handOverAssets(binding);
      this.#world.onLoaded(this);
      onLoaded?.(binding, this);
    });
    this.binding = binding;
    this.link?.connect(binding);
    this.update();
    if (this.definition.file) this.#onFile();
    this.#loadInto(binding);
  }

  stop(): void {
    const { binding, link } = this;
    if (!binding) return;
    this.binding = undefined;
    binding.dispose();
    if (!this.#keptFile) this.#removeFileElements();
    // The tag may have gone on to another world.
    if (link?.control !== this) return;
    link.connect(undefined);
    link.element.shadowRoot?.querySelector('slot')?.toggleAttribute('hidden', true);
  }

  dispose(): void {
    this.stop();
    this.#removeFileElements();
    this.definition.dispose();
    if (this.link?.control !== this) return;
    this.link.control = undefined;
    this.link.inherit([]);
  }

  #define(url: string): SceneDefinition {
    const world = this.#world;
    return new SceneDefinition(url, {
      assets: world.game.assets,
      usesPhysics: () => world.element.querySelector('game-player, [body], [player]') !== null,
      onFile: () => this.#onFile(),
      needs: (file) => {
        const needs = world.needsOf(this);
        if (this.link) needs.addLink(this.link);
        needs.addFileTags(file?.tags ?? []);
        return needs;
      },
    });
  }

  #loadInto(binding: SceneBinding): void {
    const { definition } = this;
    const { loading } = this.#world.game;
    if (definition.state === 'discovered') binding.awaitsFile = true;
    const loaded = definition.load(loading).catch((error: unknown) => {
      if (binding !== this.binding || definition !== this.definition) return;
      // The tag of a level that failed has said so itself.
      if (definition.file) return;
      this.report(error);
      binding.awaitsFile = false;
    });
    loading.track(loaded);
  }

  /** An asset that its entity holds is released with that entity, and reported on it. */
  #handOverAssets({ runtime }: SceneBinding): void {
    const held = runtime.assets.urls();
    for (const error of this.definition.errors((url) => !held.has(url))) this.report(error);
    if (!this.#keep && this.#preload !== 'assets') this.definition.handOver((url) => held.has(url));
  }

  #onFile(): void {
    const { binding, link } = this;
    const { file } = this.definition;
    link?.inherit(file?.attributes ?? []);
    if (file && file === this.#keptFile) return;
    this.#removeFileElements();
    if (!binding || !link) return;
    binding.awaitsFile = file !== undefined;
    if (file) this.#world.game.loading.track(this.#build(file, link.element, binding));
  }

  async #build(file: SceneFile, parent: Element, binding: SceneBinding): Promise<void> {
    const elements = this.#fileElements;
    let count = 0;
    // Whoever asked may be in the middle of applying markup.
    await Promise.resolve();
    let sliceEnd = performance.now() + SLICE_MS;
    const tags = appendTags(parent, file.tags, (problem) => binding.warn(problem));
    while (elements === this.#fileElements) {
      const { value: element, done } = tags.next();
      if (done) {
        this.#world.flush();
        binding.awaitsFile = false;
        this.#world.onFileBuilt();
        return;
      }
      if (element.parentNode === parent) elements.push(element);
      if (++count % TAGS_PER_FLUSH > 0) continue;
      this.#world.flush();
      if (performance.now() < sliceEnd) continue;
      this.#world.game.refresh();
      await nextTask();
      sliceEnd = performance.now() + SLICE_MS;
    }
  }

  #removeFileElements(): void {
    // Edits may have moved and copied the tags of a kept file.
    const all = this.#keptFile && this.link?.element.querySelectorAll('*');
    const elements = all ? [...all].filter((tag) => sourceFiles.has(tag)) : this.#fileElements;
    for (const element of elements) element.remove();
    this.#keptFile = undefined;
    this.#fileElements = [];
  }
}
