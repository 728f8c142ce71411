import {
  type Clip,
  Diagnostics,
  type Entity,
  entityIndex,
  Events,
  unknownName,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { LoadedModel, type ModelLayout, ModelPose } from '../model/components.ts';
import { Animation } from './components.ts';
import { Playback } from './playback.ts';
import { rigOf } from './rig.ts';

interface Animated {
  readonly entity: Entity;
  readonly index: number;
  readonly playback: Playback;
  /** Kept for the fade back to rest, when the component has gone. */
  fade: number;
  awake: boolean;
}

/** Keeps a playback for each animated model in line with its `Animation`, and runs its clock. */
export class Animator {
  readonly #world: World;
  readonly #animated = new Map<number, Animated>();
  /** Those that the next tick may change. The others cost nothing. */
  readonly #awake: Animated[] = [];
  readonly #settings;
  readonly #layouts;
  readonly #poses;
  readonly #loads;
  readonly #changes;

  constructor(world: World) {
    this.#world = world;
    this.#settings = world.storage(Animation);
    this.#layouts = world.storage(LoadedModel);
    this.#poses = world.storage(ModelPose);
    this.#loads = this.#layouts.changes();
    this.#changes = this.#settings.changes();
  }

  takeChanges(): void {
    const loads = this.#loads.read();
    for (let i = 0; i < loads.count; i++) {
      this.#forget(loads.indices[i]);
      this.#apply(loads.indices[i], true);
    }
    const { count, indices } = this.#changes.read();
    for (let i = 0; i < count; i++) this.#apply(indices[i], false);
  }

  tick(): void {
    this.takeChanges();
    const awake = this.#awake;
    let kept = 0;
    for (let i = 0; i < awake.length; i++) {
      const animated = awake[i];
      animated.awake &&= this.#advance(animated);
      if (animated.awake) awake[kept++] = animated;
    }
    awake.length = kept;
  }

  /** Says which poses differ from one moment of a tick to another. */
  markMoving(): void {
    for (let i = 0; i < this.#awake.length; i++) {
      const { index, playback } = this.#awake[i];
      if (playback.moving) this.#poses.markModified(index);
    }
  }

  /** False once further ticks would change nothing. */
  #advance({ entity, index, playback }: Animated): boolean {
    const { current, version } = playback;
    const hadEnded = current.ended;
    playback.tick();
    if (playback.version !== version) this.#poses.markModified(index);
    if (!this.#settings.containsIndex(index)) {
      if (playback.isAtRest) this.#forget(index);
      return !playback.isAtRest;
    }
    if (current.clip) this.#settings.columns.time[index] = current.time;
    if (current.clip && current.ended && !hadEnded) {
      this.#world.resources.get(Events).emit('animationend', entity, { clip: current.clip.name });
    }
    return playback.moving;
  }

  #forget(index: number): void {
    const animated = this.#animated.get(index);
    if (!animated) return;
    animated.awake = false;
    this.#animated.delete(index);
    this.#poses.remove(animated.entity);
  }

  #apply(index: number, justLoaded: boolean): void {
    const layout = this.#layouts.getByIndex(index);
    const isWanted = this.#settings.containsIndex(index);
    const animated = this.#animated.get(index) ?? (layout && isWanted && this.#add(index, layout));
    if (!animated) return;
    const { playback } = animated;
    if (isWanted) {
      this.#follow(animated, justLoaded);
    } else {
      if (playback.current.clip) playback.play(undefined, playback.paused ? 0 : animated.fade);
      playback.paused = false;
    }
    this.#poses.markModified(index);
    if (!animated.awake) this.#awake.push(animated);
    animated.awake = true;
  }

  #add(index: number, layout: ModelLayout): Animated {
    const entity = this.#world.entityAt(index);
    const playback = new Playback(rigOf(layout));
    const animated = { entity, index, playback, fade: 0, awake: false };
    this.#animated.set(index, animated);
    this.#poses.insert(entity, playback);
    return animated;
  }

  #follow(animated: Animated, justLoaded: boolean): void {
    const { entity, index, playback } = animated;
    const { speed, loop, paused, time, fade } = this.#settings.columns;
    const clip = this.#findClip(entity, playback.rig.layout);
    const before = playback.current;
    const wasSought = time[index] !== before.time;
    animated.fade = fade[index];
    playback.paused = paused[index];
    // No fade would ever end while it is paused.
    if (clip !== before.clip) playback.play(clip, justLoaded || paused[index] ? 0 : fade[index]);
    const { current } = playback;
    current.speed = Number.isFinite(speed[index]) ? speed[index] : 0;
    current.loop = loop[index];
    if (!clip || (current === before && !wasSought)) return;
    if (wasSought || paused[index]) current.seek(time[index]);
    else if (current.speed < 0) current.seek(current.duration);
    time[index] = current.time;
    playback.version++;
  }

  #findClip(entity: Entity, { asset: { clips } }: ModelLayout): Clip | undefined {
    const wanted = this.#settings.columns.clip[entityIndex(entity)];
    for (let i = 0; i < clips.length; i++) if (!wanted || clips[i].name === wanted) return clips[i];
    if (!wanted) return undefined;
    const names = clips.map(({ name }) => name);
    this.#world.resources.get(Diagnostics).warn(unknownName('clip', wanted, names), entity);
    return undefined;
  }
}
