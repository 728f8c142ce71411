import {
  Diagnostics,
  type Entity,
  entityIndex,
  HeldAsset,
  pictureTime,
  SceneAssets,
  ShownTransform,
  Time,
  WorldTransform,
} from '../../core.ts';
import { Removed, type World } from '../../ecs/index.ts';
import { addDrawable, type Image, removeDrawable, Stage } from '../../render.ts';
import { MAX_PARTICLES, Particles, type ParticleSettings } from './components.ts';
import { Emitter } from './emitter.ts';
import { type BurstRequest, WaitingBursts } from './intents.ts';

const OVERFLOW = {
  code: 'too-many-particles',
  message: `An emitter keeps to about ${MAX_PARTICLES} live particles. Lower its rate, count or lifetime.`,
};

/** A scene's emitters. */
export class Emitters {
  readonly #world: World;
  readonly #scene;
  readonly #time;
  readonly #waiting;
  readonly #changes;
  readonly #byIndex = new Map<number, Emitter>();
  /** With those whose entity has gone, until their last particle has. */
  readonly #all: Emitter[] = [];

  constructor(world: World) {
    this.#world = world;
    this.#scene = world.resources.get(Stage).scene;
    this.#time = world.resources.get(Time);
    this.#waiting = world.resources.get(WaitingBursts);
    this.#changes = world.storage(Particles).changes();
  }

  /** Takes in changed settings, and the bursts that have been asked for. */
  update(requests: readonly BurstRequest[]): void {
    const { count, indices, kinds } = this.#changes.read();
    for (let i = 0; i < count; i++) this.#follow(indices[i], (kinds[i] & Removed) !== 0);
    for (let i = 0; i < requests.length; i++) this.#burst(requests[i]);
    for (let asked; (asked = this.#waiting.shift());) this.#burst(asked);
  }

  /** Brings every emitter up to the picture's time. */
  advance(): void {
    const all = this.#all;
    const shown = this.#world.storage(ShownTransform);
    let kept = 0;
    for (let i = 0; i < all.length; i++) {
      const emitter = all[i];
      const { time, visible, isEmpty } = emitter;
      if (!emitter.ended && shown.contains(emitter.entity)) {
        const index = entityIndex(emitter.entity);
        emitter.moveTo(shown.columns.matrix, index);
        emitter.visible = shown.columns.visible[index] === 1;
      }
      emitter.advance(this.#time);
      const moves = emitter.visible && !isEmpty && time !== emitter.time;
      if (moves || visible !== emitter.visible || isEmpty !== emitter.isEmpty) this.#scene.touch();
      if (emitter.overflowed) this.#world.resources.get(Diagnostics).warn(OVERFLOW, emitter.entity);
      emitter.overflowed = false;
      if (emitter.ended && emitter.isEmpty) {
        removeDrawable(this.#scene, emitter);
        emitter.dispose();
      } else {
        all[kept++] = emitter;
      }
    }
    while (all.length > kept) all.pop();
  }

  #follow(index: number, wasRemoved: boolean): void {
    const settings = this.#world.storage(Particles).getByIndex(index);
    const old = this.#byIndex.get(index);
    if (old && wasRemoved) {
      old.ended = true;
      this.#byIndex.delete(index);
    }
    if (!settings) return;
    const emitter = this.#byIndex.get(index) ?? this.#create(index, settings);
    emitter.configure(settings);
    if (emitter !== old && settings.autoplay) this.#burst({ entity: emitter.entity });
    this.#scene.touch();
  }

  #create(index: number, settings: ParticleSettings): Emitter {
    const world = this.#world;
    const texture = new HeldAsset<Image>(world.resources.get(SceneAssets), 'image', () =>
      world.storage(Particles).markModified(index),
    );
    const emitter = new Emitter(world.entityAt(index), settings, pictureTime(this.#time), texture);
    this.#place(emitter);
    this.#byIndex.set(index, emitter);
    this.#all.push(emitter);
    addDrawable(this.#scene, emitter);
    return emitter;
  }

  #burst({ entity, count }: BurstRequest): void {
    const emitter = this.#emitterOf(entity);
    if (!emitter) return;
    this.#place(emitter);
    emitter.burst(this.#time.elapsed, count);
    this.#scene.touch();
  }

  /** Also of an entity that has gone since it asked. */
  #emitterOf(entity: Entity): Emitter | undefined {
    const live = this.#byIndex.get(entityIndex(entity));
    return live?.entity === entity ? live : this.#all.find((other) => other.entity === entity);
  }

  #place(emitter: Emitter): void {
    const places = this.#world.storage(WorldTransform);
    if (!places.contains(emitter.entity)) return;
    emitter.moveTo(places.columns.matrix, entityIndex(emitter.entity));
  }
}
