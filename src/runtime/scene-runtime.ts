import type { CompressedFormats } from '../assets/asset-cache.ts';
import { World } from '../ecs/index.ts';
import { Diagnostics, messageOf, type SceneDiagnostics } from './diagnostics.ts';
import { Events, type SceneEvents } from './events.ts';
import type { Loading } from './loading.ts';
import { Markup, type SceneMarkup } from './markup.ts';
import { Assets, SceneAssets } from './scene-assets.ts';
import { Schedule } from './schedule.ts';
import { Stage } from './stage.ts';
import { TICKS_PER_SECOND, Time } from './time.ts';

export interface SceneContext {
  readonly loading: Loading;
  readonly diagnostics: SceneDiagnostics;
  readonly markup: SceneMarkup;
  readonly events: SceneEvents;
  readonly compressedFormats: CompressedFormats;
}

/** One running copy of a scene, with an ECS world of its own. */
export class SceneRuntime {
  readonly world = new World();
  readonly stage = this.world.resources.get(Stage);
  readonly assets: SceneAssets;
  readonly #time = this.world.resources.get(Time);
  readonly #schedule: Schedule;
  readonly #diagnostics: SceneDiagnostics;

  constructor({ loading, diagnostics, markup, events, compressedFormats }: SceneContext) {
    this.assets = new SceneAssets(loading, diagnostics, compressedFormats);
    this.#diagnostics = diagnostics;
    this.#schedule = new Schedule(this.world, loading, diagnostics);
    this.world.resources.insert(Assets, this.assets);
    this.world.resources.insert(Diagnostics, diagnostics);
    this.world.resources.insert(Events, events);
    this.world.resources.insert(Markup, markup);
  }

  tick(): void {
    const time = this.#time;
    this.#prepare();
    time.delta = 1 / TICKS_PER_SECOND;
    time.elapsed = ++time.tick / TICKS_PER_SECOND;
    this.#schedule.run('tick');
    this.#schedule.run('physics');
    this.#schedule.run('after-physics');
    this.#maintain();
  }

  /** Brings the stage up to date for a frame `seconds` after the last, `blend` into a tick. */
  frame(seconds: number, blend: number): void {
    this.#prepare();
    this.#time.delta = seconds;
    this.#time.blend = blend;
    this.#schedule.run('frame');
    this.#maintain();
    this.#schedule.run('draw');
  }

  /** Takes in changes to entities and assets, and starts what they need, with no time passing. */
  refresh(): void {
    this.#prepare();
    this.#schedule.run('draw');
  }

  dispose(): void {
    this.#schedule.dispose();
    this.assets.dispose();
  }

  #prepare(): void {
    this.#schedule.update();
    this.#schedule.run('prepare');
    this.#maintain();
  }

  #maintain(): void {
    try {
      this.world.maintain();
    } catch (error) {
      const message = `A deferred update failed: ${messageOf(error)}`;
      this.#diagnostics.error({ code: 'system-failed', message });
    }
  }
}
