import type { SceneFile } from '../../assets/scene-file/scene-file.ts';
import type { MarkupContext } from '../markup/context.ts';
import { problemOf } from '../markup/reporter.ts';
import { sourceFiles } from '../markup/source-files.ts';
import type { SceneControl, SceneState, SceneTagLink } from '../markup/tag-links.ts';
import type { Tag } from '../markup/tag.ts';
import type { Dependencies } from './dependencies.ts';
import { appendTags } from './file-tags.ts';
import { SceneBinding } from './scene-binding.ts';
import { SceneDefinition } from './scene-definition.ts';
import { sceneFields } from './scene-fields.ts';

/** How long building a file's tags may keep the page waiting. */
const SLICE_MS = 12;
const TAGS_PER_FLUSH = 128;

export interface SceneHooks {
  /** A runtime has loaded, and nothing has changed it yet. */
  onLoaded(scene: ManagedScene): void;
  /** A scene's file has brought all its tags. */
  onFileBuilt(): void;
}

interface SceneOwner {
  readonly context: MarkupContext;
  readonly hooks: SceneHooks;
  /** What the tags in the page need for this scene. */
  dependenciesOf(scene: ManagedScene): Dependencies;
}

/** Unlike a timer, this is neither delayed in a hidden tab nor slowed by repetition. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** A scene of a started world: its definition, and its runtime while it has one. */
export class ManagedScene implements SceneControl {
  /** Absent for the scene that loose entities form. */
  readonly link: SceneTagLink | undefined;
  definition: SceneDefinition;
  binding: SceneBinding | undefined;
  name = '';
  isOverlay = false;
  #keep = false;
  #preload = 'none';
  readonly #owner: SceneOwner;
  readonly #context: MarkupContext;
  /** The top-level tags that its file has added. */
  #fileTags: Tag[] = [];
  #keptFile: SceneFile | undefined;

  constructor(link: SceneTagLink | undefined, owner: SceneOwner) {
    this.link = link;
    this.#owner = owner;
    this.#context = owner.context;
    this.definition = this.#define('');
    if (link) link.control = this;
  }

  get state(): SceneState {
    return this.definition.state;
  }

  get fileTags(): readonly Tag[] {
    return this.#fileTags;
  }

  /** Has the tags of its file, and so edits to them, outlast this runtime until the file changes. */
  keepFileTags(): void {
    if (this.binding && !this.binding.awaitsFile) this.#keptFile = this.definition.file;
  }

  /** Follows the attributes of the tag. */
  update(): void {
    const { link, binding } = this;
    if (!link) return;
    const { name, src, preload, keep, overlay, disabled, pauses } =
      link.readAttributes(sceneFields);
    this.name = name;
    this.isOverlay = overlay;
    this.#keep = keep;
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
    link.showHuds(binding !== undefined && !disabled);
  }

  prepare(level: 'settings' | 'assets'): Promise<void> {
    const { background } = this.#context.game;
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
    this.#context.reporter.report('error', problemOf(error), this.link?.element);
  }

  /** Begins a runtime. `onLoaded` is called when all has loaded, before its first tick. */
  start(onLoaded?: (binding: SceneBinding, scene: ManagedScene) => void): void {
    const binding = new SceneBinding(this.#context, this);
    binding.whenLoaded(() => {
      this.#handOverAssets(binding);
      this.#owner.hooks.onLoaded(this);
      onLoaded?.(binding, this);
    });
    this.binding = binding;
    this.link?.connect(binding.world);
    this.update();
    if (this.definition.file) this.#onFile();
    this.#loadInto(binding);
  }

  stop(): void {
    const { binding, link } = this;
    if (!binding) return;
    this.binding = undefined;
    binding.dispose();
    if (!this.#keptFile) this.#removeFileTags();
    // The tag may have gone on to another world.
    if (link?.control !== this) return;
    link.connect(undefined);
    link.showHuds(false);
  }

  dispose(): void {
    this.stop();
    this.#removeFileTags();
    this.definition.dispose();
    if (this.link?.control !== this) return;
    this.link.control = undefined;
    this.link.inherit([]);
  }

  #define(url: string): SceneDefinition {
    const { game, page } = this.#context;
    return new SceneDefinition(url, {
      assets: game.assets,
      usesPhysics: () => page.select(page.world, 'game-player, [body], [player]').length > 0,
      onFile: () => this.#onFile(),
      dependencies: (file) => {
        const dependencies = this.#owner.dependenciesOf(this);
        if (this.link) dependencies.addLink(this.link);
        dependencies.addFileTags(file?.tags ?? []);
        return dependencies;
      },
    });
  }

  #loadInto(binding: SceneBinding): void {
    const { definition } = this;
    const { loading } = this.#context.game;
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
    this.#removeFileTags();
    if (!binding || !link) return;
    binding.awaitsFile = file !== undefined;
    if (file) this.#context.game.loading.track(this.#build(file, link.element, binding));
  }

  async #build(file: SceneFile, parent: Tag, binding: SceneBinding): Promise<void> {
    const { page } = this.#context;
    const topLevel = this.#fileTags;
    let count = 0;
    // Whoever asked may be in the middle of applying markup.
    await Promise.resolve();
    let sliceEnd = performance.now() + SLICE_MS;
    const tags = appendTags(page, parent, file.tags, (problem) => binding.warn(problem));
    while (topLevel === this.#fileTags) {
      const { value: tag, done } = tags.next();
      if (done) {
        page.flush();
        binding.awaitsFile = false;
        this.#owner.hooks.onFileBuilt();
        return;
      }
      if (page.parentOf(tag) === parent) topLevel.push(tag);
      if (++count % TAGS_PER_FLUSH > 0) continue;
      page.flush();
      if (performance.now() < sliceEnd) continue;
      this.#context.game.refresh();
      await nextTask();
      sliceEnd = performance.now() + SLICE_MS;
    }
  }

  #removeFileTags(): void {
    // Edits may have moved and copied the tags of a kept file.
    const { page } = this.#context;
    const all = this.#keptFile && this.link && page.select(this.link.element, '*');
    const tags = all ? all.filter((tag) => sourceFiles.has(tag)) : this.#fileTags;
    for (const tag of tags) page.remove(tag);
    this.#keptFile = undefined;
    this.#fileTags = [];
  }
}
