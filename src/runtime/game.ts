import { World } from '../ecs/index.ts';
import { CanvasLayer } from './canvas-layer.ts';
import { Clock } from './clock.ts';
import { type GameContext, gameExtensions } from './define-extension.ts';
import { ExtensionRunner } from './extension-runner.ts';
import { Assets, GameAssets } from './game-assets.ts';
import { type Variables, Vars } from './game-scope.ts';
import { Loading, type Progress } from './loading.ts';
import type { Profile } from './profile.ts';
import { type SceneHost, type SceneOwner, SceneRuntime } from './scene-runtime.ts';
import { type DrawStats, Screen, type ScreenHost } from './screen.ts';
import { type FrameTime, TICKS_PER_SECOND } from './time.ts';

export interface GameHost extends ScreenHost, Pick<GameContext, 'element' | 'goto'> {
  readonly vars: Variables;
  /** Applies pending markup changes. */
  flush(): void;
  beforeTick(): void;
  afterTick(): void;
  onProgress(progress: Progress): void;
}

/** What `world.stats` gives. */
export interface GameStats extends DrawStats {
  /** In the current scene and its overlays. */
  readonly entities: number;
}

/** What runs inside one `<game-world>`: its scenes, their clock and their picture. */
export class Game implements SceneOwner {
  /** Holds the resources that the scenes share, and the rules. */
  readonly scope = new World();
  readonly context: GameContext;
  readonly assets: GameAssets;
  readonly screen: Screen;
  /** What the running scenes wait for. */
  readonly loading: Loading;
  /** What loads for later, while the game goes on. */
  readonly background: Loading;
  /** Keeps the current scene still. Overlays go on. */
  paused = false;
  /** While set, it is given the time that each system takes. */
  profile: Profile | undefined = undefined;
  readonly #host: GameHost;
  readonly #extensions: ExtensionRunner;
  readonly #clock = new Clock();
  readonly #frame: FrameTime = { seconds: 0, blend: 1 };
  #disposed = false;

  constructor(host: GameHost) {
    const { element, vars, goto, onProgress, diagnostics } = host;
    this.#host = host;
    this.loading = new Loading(onProgress);
    this.background = new Loading(onProgress);
    this.screen = new Screen(host, this.loading);
    const [main] = this.screen.layers;
    const formats = async (): Promise<typeof main.display.compressedFormats> => {
      await main.opened;
      return main.display.compressedFormats;
    };
    this.assets = new GameAssets(formats, this.background);
    this.context = { element, vars, goto, assets: this.assets };
    this.scope.resources.insert(Vars, vars);
    this.scope.resources.insert(Assets, this.assets);
    const context = { game: this.context };
    this.#extensions = new ExtensionRunner(gameExtensions, this.scope, context, diagnostics);
  }

  /** The current scene, then the overlays. */
  get scenes(): SceneRuntime[] {
    return this.screen.layers.flatMap(({ scene }) => scene ?? []);
  }

  get stats(): GameStats {
    const entities = this.scenes.reduce((sum, { world }) => sum + world.entityCount, 0);
    return { ...this.screen.stats, entities };
  }

  /** Begins an empty scene: the current one, or an overlay above all others. */
  startScene(host: SceneHost, isOverlay: boolean): SceneRuntime {
    const { layers } = this.screen;
    const layer = isOverlay ? layers[layers.push(new CanvasLayer(this.screen)) - 1] : layers[0];
    layer.scene = new SceneRuntime(host, this);
    layer.scene.stage.isOverlay = isOverlay;
    return layer.scene;
  }

  endScene(scene: SceneRuntime): void {
    const { layers } = this.screen;
    const index = layers.findIndex((layer) => layer.scene === scene);
    if (index === 0) layers[0].endScene();
    else if (index > 0) layers.splice(index, 1)[0].dispose();
  }

  /** Runs whole ticks, then draws the state that they end in. */
  step(ticks: number): void {
    this.#frame.seconds = ticks / TICKS_PER_SECOND;
    this.#frame.blend = 1;
    this.#play(ticks);
    this.screen.draw(false);
  }

  /** Lets real time pass, and draws if anything looks different. */
  advance(seconds: number): void {
    const ticks = this.#clock.advance(seconds);
    this.#frame.seconds = Math.min(seconds, 0.1);
    this.#frame.blend = this.#clock.remainder;
    this.#play(ticks);
    this.screen.draw(true);
  }

  /** Applies the markup and starts the loads that it needs, with no time passing. */
  refresh(): void {
    this.#update();
    for (const scene of this.scenes) scene.refresh();
    this.screen.update();
  }

  /** Resolves when the markup is applied, and all that it needs is loaded and ready to draw. */
  async load(): Promise<void> {
    for (let prepared = false; !this.#disposed;) {
      this.refresh();
      if (this.loading.busy) {
        await this.loading.next();
        prepared = false;
      } else if (this.#startScenes()) {
        // Their extensions may have added things.
        prepared = false;
      } else if (prepared) {
        return;
      } else {
        await Promise.all(this.screen.layers.map((layer) => layer.prepare()));
        prepared = true;
      }
    }
  }

  /** Resolves when the GPU has done what was submitted. */
  idle(): Promise<void> {
    return this.screen.layers[0].display.idle();
  }

  dispose(): void {
    this.#disposed = true;
    for (const layer of [...this.screen.layers].reverse()) layer.dispose();
    this.#extensions.stop();
    this.assets.dispose();
  }

  /** Applies the markup, and works out in which scenes time passes. */
  #update(): void {
    if (this.#disposed) return;
    this.#host.flush();
    this.#extensions.init();
    const { layers } = this.screen;
    for (let i = layers.length - 1, paused = false; i >= 0; i--) {
      const { scene, shows } = layers[i];
      if (!scene) continue;
      scene.running = shows && !paused && !(this.paused && i === 0);
      paused ||= shows && scene.pauses;
    }
  }

  /** Tells whether there was any scene to start. */
  #startScenes(): boolean {
    const waiting = this.scenes.filter((scene) => !scene.started);
    if (waiting.length > 0) this.#extensions.start();
    for (const scene of waiting) scene.start();
    return waiting.length > 0;
  }

  #play(ticks: number): void {
    const { layers } = this.screen;
    this.#update();
    if (layers.some(isWaiting)) {
      this.refresh();
      if (!this.loading.busy && this.#startScenes()) this.#update();
    }
    for (let tick = 0; tick < ticks; tick++) {
      this.#host.beforeTick();
      this.#extensions.update();
      for (let i = 0; i < layers.length; i++) if (layers[i].scene?.running) layers[i].scene?.tick();
      this.#host.afterTick();
      // A listener may have changed the markup, and even the scene.
      this.#update();
    }
    this.screen.update();
    for (let i = 0; i < layers.length; i++) {
      const { scene } = layers[i];
      if (scene?.running) scene.frame(this.#frame);
      else scene?.refresh();
    }
  }
}

function isWaiting({ scene }: CanvasLayer): boolean {
  return scene?.started === false;
}
