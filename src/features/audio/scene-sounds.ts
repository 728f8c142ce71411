import {
  type AssetHandle,
  Entities,
  type Entity,
  entityIndex,
  Events,
  SceneAssets,
  Time,
  WorldTransform,
} from '../../core.ts';
import type { SystemData } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';
import { Stage } from '../../render.ts';
import { Sound } from './components.ts';
import { Emitter } from './emitter.ts';
import { Audio } from './game-audio.ts';
import { PendingSounds, type SoundRequest, SoundRequests } from './intents.ts';
import { type Output, outputOf } from './output.ts';

export const read = {
  entities: Entities,
  places: WorldTransform,
  stage: Stage,
  time: Time,
  requests: SoundRequests,
};
export const write = {
  sounds: Sound,
  assets: SceneAssets,
  events: Events,
  audio: Audio,
  pending: PendingSounds,
};
type Data = SystemData<typeof read, typeof write>;

interface Source {
  readonly emitter: Emitter;
  readonly src: string;
  readonly file: AssetHandle<unknown>;
  autoplay: boolean;
  hasFailed: boolean;
}

/** Plays the sounds of one scene. */
export class SceneSounds {
  readonly #data: Data;
  readonly #output: Output;
  readonly #changes;
  /** By entity index. */
  readonly #sources = new Map<number, Source>();
  /** Those that have gone since the last update, which a request may still name. */
  readonly #gone = new Map<Entity, Source>();
  /** Those that have a voice, whether or not their entity is still there. */
  readonly #playing = new Set<Emitter>();

  constructor(data: Data) {
    this.#data = data;
    this.#changes = data.sounds.changes();
    this.#output = outputOf(data.audio);
    this.#output.onOpen.add(this.update);
    data.pending.player = this;
  }

  isPlaying(entity: Entity): boolean {
    const emitter = this.#sources.get(entityIndex(entity))?.emitter;
    return emitter?.entity === entity && emitter.voices.length > 0;
  }

  readonly update = (): void => {
    const { requests, pending, assets } = this.#data;
    const { count, indices } = this.#changes.read();
    for (let i = 0; i < count; i++) this.#follow(indices[i]);
    requests.read().forEach(this.#obey);
    if (pending.waiting.length > 0) pending.waiting.splice(0).forEach(this.#obey);
    if (this.#gone.size > 0) {
      for (const { emitter, file } of this.#gone.values()) {
        const isUnplaced = emitter.settings.positional && Number.isNaN(emitter.position[0]);
        const canSound = emitter.buffer && this.#output.effects && !isUnplaced;
        if (emitter.settings.loop || !canSound) emitter.stop();
        assets.release(file);
      }
      this.#gone.clear();
    }
    this.#sources.forEach(this.#place);
    this.#playing.forEach(this.#sound);
  };

  dispose(): void {
    this.#output.onOpen.delete(this.update);
    for (const emitter of this.#playing) emitter.stop();
  }

  #follow(index: number): void {
    const { entities, sounds, assets } = this.#data;
    const settings = sounds.getByIndex(index);
    const entity = entities.entityAt(index);
    let source = this.#sources.get(index);
    if (source && (source.emitter.entity !== entity || source.src !== settings?.src)) {
      if (settings && source.emitter.entity === entity) source.emitter.stop();
      this.#gone.set(source.emitter.entity, source);
      this.#sources.delete(index);
      source = undefined;
    }
    if (!settings?.src) return;
    const { src } = settings;
    source ??= {
      src,
      emitter: new Emitter(entity, settings, this.#onEnd),
      file: assets.request('audio', src, entity, () => sounds.markModified(index)),
      autoplay: false,
      hasFailed: false,
    };
    this.#sources.set(index, source);
    const { emitter } = source;
    emitter.settings = settings;
    emitter.buffer = assets.get(source.file) as AudioBuffer | undefined;
    source.hasFailed = !emitter.buffer && !assets.isPending(source.file);
    if (source.hasFailed) emitter.stop();
    else if (settings.autoplay && !source.autoplay) this.#play(emitter);
    source.autoplay = settings.autoplay;
  }

  readonly #obey = ({ entity, action }: SoundRequest): void => {
    const present = this.#sources.get(entityIndex(entity));
    const source = present?.emitter.entity === entity ? present : this.#gone.get(entity);
    if (!source || source.hasFailed) return;
    const { emitter } = source;
    if (action === 'stop') emitter.stop();
    else if (this.#output.effects || emitter.settings.loop) this.#play(emitter);
    // Held back until the first gesture, such sounds would all go off together.
    else this.#onEnd(entity);
  };

  #play(emitter: Emitter): void {
    emitter.play();
    this.#playing.add(emitter);
  }

  readonly #onEnd = (entity: Entity): void => this.#data.events.emit('soundend', entity);

  readonly #place = ({ emitter }: Source, index: number): void => {
    const { places } = this.#data;
    if (!emitter.settings.positional || !places.containsIndex(index)) return;
    const { matrix } = places.columns;
    for (let i = 0; i < 3; i++) emitter.position[i] = matrix[index * AFFINE + 9 + i];
  };

  readonly #sound = (emitter: Emitter): void => {
    const { stage, time } = this.#data;
    const bus = this.#output.effects;
    if (bus && time.running) emitter.sound(bus, stage.camera.matrix);
    else emitter.pause();
    if (emitter.voices.length === 0) this.#playing.delete(emitter);
  };
}
