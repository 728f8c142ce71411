import {
  type AssetHandle,
  Diagnostics,
  type Entity,
  entityIndex,
  Markup,
  messageOf,
  SceneAssets,
  Time,
  Vars,
} from '../../core.ts';
import { resource, type World } from '../../ecs/index.ts';
import { Input } from '../input/components.ts';
import { Conversations, Dialog, type DialogSettings } from './components.ts';
import { DIALOG_ACTIONS } from './controls.ts';
import type { External } from './guarded-story.ts';
import { nameOf, Narrator } from './narrator.ts';
import { Projectile } from './parry.ts';
import { DialogProgress } from './progress.ts';
import type { StoryFile } from './story/story-file.ts';
import { Talk } from './talk.ts';

interface Source {
  readonly entity: Entity;
  readonly src: string;
  readonly handle: AssetHandle<StoryFile>;
  autoplay: boolean;
  file?: StoryFile;
  talk?: Talk;
}

/** The dialogues of one scene. Only those that play cost anything. */
class Talks {
  /** The latest to start comes last. */
  readonly playing: Talk[] = [];
  readonly #scene: World;
  readonly #changes;
  /** By entity index. */
  readonly #sources = new Map<number, Source>();
  /** Those that have changed while time stood still. A save and the variables come in that time. */
  readonly #stale = new Set<Source>();
  #hasRun = false;

  constructor(scene: World) {
    this.#scene = scene;
    this.#changes = scene.storage(Dialog).changes();
    // A save can fill only the storages that exist.
    scene.storage(DialogProgress);
    scene.storage(Projectile);
    const { actions } = scene.resources.get(Input);
    for (const name of DIALOG_ACTIONS) if (!actions.bindings.has(name)) actions.bind(name);
    scene.resources.get(Conversations).find = (entity) => {
      this.update();
      const source = this.#sources.get(entityIndex(entity));
      return source?.entity === entity ? source.talk : undefined;
    };
  }

  /** The dialogue that has the visitor's attention. */
  get modal(): Talk | undefined {
    const { playing } = this;
    for (let i = playing.length - 1; i >= 0; i--) if (playing[i].isModal) return playing[i];
    return undefined;
  }

  update(): void {
    const scene = this.#scene;
    const { count, indices } = this.#changes.read();
    for (let i = 0; i < count; i++) this.#follow(indices[i]);
    if (!this.#hasRun && scene.resources.get(Time).running) {
      this.#hasRun = true;
      for (const [restored] of scene.storage(Projectile).drain()) scene.delete(restored);
    }
    if (!this.#hasRun || this.#stale.size === 0) return;
    for (const source of this.#stale) if (this.#stale.delete(source)) this.#refresh(source);
  }

  tick(): void {
    const { playing, modal } = this;
    const input = this.#scene.resources.get(Input);
    for (let i = 0; i < playing.length; i++) {
      playing[i].tick(playing[i] === modal ? input : undefined);
    }
    for (let i = playing.length - 1; i >= 0; i--) if (!playing[i].isPlaying) playing.splice(i, 1);
  }

  #follow(index: number): void {
    const scene = this.#scene;
    const assets = scene.resources.get(SceneAssets);
    const dialogs = scene.storage(Dialog);
    const settings = dialogs.getByIndex(index);
    const entity = scene.entityAt(index);
    let source = this.#sources.get(index);
    if (source && (source.entity !== entity || source.src !== settings?.src)) {
      if (source.talk) scene.storage(DialogProgress).remove(source.entity);
      this.#retire(source);
      assets.release(source.handle);
      this.#sources.delete(index);
      this.#stale.delete(source);
      source = undefined;
    }
    if (!settings?.src) return;
    const { src } = settings;
    const onLoad = (): void => dialogs.markModified(index);
    source ??= {
      entity,
      src,
      autoplay: false,
      handle: assets.request('story', src, entity, onLoad),
    };
    this.#sources.set(index, source);
    this.#stale.add(source);
  }

  #refresh(source: Source): void {
    const scene = this.#scene;
    const { entity } = source;
    const settings = scene.storage(Dialog).get(entity);
    const file = scene.resources.get(SceneAssets).get(source.handle);
    if (!settings || !file) return;
    if (file.edition !== source.file?.edition) this.#open(source, file, settings);
    const { talk } = source;
    if (!talk) return;
    talk.settings = settings;
    const { waiting } = scene.resources.get(Conversations);
    const knot = waiting.get(entity);
    const isDue =
      waiting.delete(entity) || (settings.autoplay && !source.autoplay && !talk.progress);
    source.autoplay = settings.autoplay;
    if (isDue) talk.start(knot);
  }

  #open(source: Source, file: StoryFile, settings: DialogSettings): void {
    const scene = this.#scene;
    const { entity } = source;
    const { url } = file;
    const diagnostics = scene.resources.get(Diagnostics);
    this.#retire(source);
    source.file = file;
    for (const message of file.warnings) {
      diagnostics.warn({ code: 'story-warning', message, url }, entity);
    }
    const saved = scene.storage(DialogProgress).get(entity);
    try {
      const narrator = new Narrator(file, {
        vars: scene.resources.get(Vars),
        findExternal: (name) => this.#externalOf(entity, name),
        report: (severity, problem) =>
          severity === 'error'
            ? diagnostics.error(problem, entity)
            : diagnostics.warn(problem, entity),
      });
      source.talk = new Talk(scene, entity, settings, narrator, this.#onStart);
      if (saved !== undefined) source.talk.restore(saved);
      narrator.variables.lend();
    } catch (error) {
      if (!source.talk || saved === undefined) {
        const message = `${nameOf(file)} is damaged: ${messageOf(error)}`;
        return diagnostics.error({ code: 'invalid-story', message, url }, entity);
      }
      const message = `${nameOf(file)} starts afresh, as its saved state cannot be read: ${messageOf(error)}`;
      diagnostics.warn({ code: 'save-mismatch', message, url }, entity);
      scene.storage(DialogProgress).remove(entity);
      this.#open(source, file, settings);
    }
  }

  #retire(source: Source): void {
    const { talk } = source;
    talk?.dispose();
    if (talk && this.playing.includes(talk)) this.playing.splice(this.playing.indexOf(talk), 1);
    source.talk = undefined;
  }

  #externalOf(entity: Entity, name: string): External | undefined {
    const element: object | undefined = this.#scene.resources.get(Markup).elementOf(entity);
    const { externals } = (element ?? {}) as { externals?: Record<string, unknown> };
    // A story must not reach what every object inherits.
    const external = externals && Object.hasOwn(externals, name) ? externals[name] : undefined;
    return typeof external === 'function' ? (external.bind(externals) as External) : undefined;
  }

  /** The visitor can attend to only one dialogue, so a new one ends the last. */
  readonly #onStart = (talk: Talk): void => {
    if (!this.playing.includes(talk)) this.playing.push(talk);
    if (talk.settings.passive) return;
    for (const other of this.playing) if (other !== talk && !other.settings.passive) other.stop();
  };
}

export const SceneTalks = resource('talks', (scene) => new Talks(scene), { transient: true });
