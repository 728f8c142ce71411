import { type Entity, World } from '../ecs/index.ts';
import { type GameContext, sceneExtensions, HookContext } from './define-extension.ts';
import { Diagnostics, type SceneDiagnostics } from './diagnostics.ts';
import { messageOf } from '../schema/text.ts';
import { Events, type SceneEvents } from './events.ts';
import type { GameEntity } from './elements.ts';
import { ExtensionRunner } from './extension-runner.ts';
import type { GameAssets } from './game-assets.ts';
import { GameScope } from './game-scope.ts';
import type { Loading } from './loading.ts';
import { Markup, type SceneMarkup } from './markup.ts';
import type { Profile } from './profile.ts';
import { SceneAssets, SceneAssetStore } from './scene-assets.ts';
import { Schedule } from './schedule.ts';
import { Stage } from './stage.ts';
import { type FrameTime, TICK, TICKS_PER_SECOND, Time } from './time.ts';

/** The tags' side of a scene. */
export interface SceneHost extends SceneMarkup, SceneDiagnostics, SceneEvents {
  readonly name: string;
  /** While true, the scene's file may still bring settings and tags. */
  readonly awaitsFile: boolean;
  elementOf(entity: Entity): GameEntity | undefined;
  /**
   * All has loaded, and the first tick has yet to run. Returns true if it has changed the scene, which
   * then loads what that needs and asks again.
   */
  onLoaded(): boolean;
}

/** The game's side of a scene. */
export interface SceneOwner {
  readonly scope: World;
  readonly context: GameContext;
  readonly assets: GameAssets;
  readonly loading: Loading;
  readonly profile: Profile | undefined;
}

/** One running copy of a scene, with an ECS world of its own. */
export class SceneRuntime {
  readonly world = new World();
  readonly stage = this.world.resources.get(Stage);
  readonly assets: SceneAssetStore;
  /** Time stands still until a scene has loaded, or things would fall through a missing floor. */
  started = false;
  ended = false;
  /** Neither runs nor shows. */
  disabled = false;
  /** Keeps the scenes beneath it still while it shows. */
  pauses = false;
  readonly #time = this.world.resources.get(Time);
  readonly #host: SceneHost;
  readonly #schedule: Schedule;
  readonly #extensions: ExtensionRunner;

  constructor(host: SceneHost, game: SceneOwner) {
    const { world } = this;
    this.#host = host;
    this.assets = new SceneAssetStore(game.assets, game.loading, host);
    this.#schedule = new Schedule(world, game, host);
    const elementOf = (entity: Entity): GameEntity | null => host.elementOf(entity) ?? null;
    const context = { game: game.context, scene: { name: host.name, ecs: world, elementOf } };
    this.#extensions = new ExtensionRunner(sceneExtensions, world, context, host);
    world.resources.insert(GameScope, game.scope);
    world.resources.insert(HookContext, context);
    world.resources.insert(SceneAssets, this.assets);
    world.resources.insert(Diagnostics, host);
    world.resources.insert(Events, host);
    world.resources.insert(Markup, host);
  }

  /** Whether time passes in it. */
  get running(): boolean {
    return this.#time.running;
  }

  set running(running: boolean) {
    this.#time.running = running;
  }

  start(): void {
    if (this.#host.onLoaded()) return;
    this.started = true;
    this.#extensions.start();
  }

  tick(): void {
    const time = this.#time;
    this.#prepare();
    time.delta = TICK;
    time.elapsed = ++time.tick / TICKS_PER_SECOND;
    this.#extensions.update();
    this.#schedule.run('tick');
    this.#schedule.run('physics');
    this.#schedule.run('after-physics');
    this.#maintain();
  }

  /** Brings the stage up to date for a frame. */
  frame({ seconds, blend }: Readonly<FrameTime>): void {
    this.#prepare();
    this.#time.delta = seconds;
    this.#time.blend = blend;
    this.#schedule.run('frame');
    this.#maintain();
    this.#schedule.run('draw');
  }

  /** Takes in changes to entities and assets, and starts what they need, with no time passing. */
  refresh(): void {
    if (!this.#host.awaitsFile) this.#extensions.init();
    this.#prepare();
    this.#schedule.run('draw');
  }

  dispose(): void {
    this.running = false;
    this.ended = true;
    this.#extensions.stop();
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
      this.#host.error({ code: 'system-failed', message });
    }
  }
}
