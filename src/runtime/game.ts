import type { TextureFormat } from '../gpu/resources.ts';
import { Clock } from './clock.ts';
import { messageOf, type SceneDiagnostics } from './diagnostics.ts';
import { Display, type Output, type RendererChoice } from './display.ts';
import type { SceneEvents } from './events.ts';
import { Loading } from './loading.ts';
import type { SceneMarkup } from './markup.ts';
import { SceneRuntime } from './scene-runtime.ts';
import { TICKS_PER_SECOND } from './time.ts';

export interface GameHost {
  readonly diagnostics: SceneDiagnostics;
  /** Applies pending markup changes. */
  flush(): void;
  /** The size to draw at, in device pixels. */
  measure(): { readonly width: number; readonly height: number };
  showCanvas(canvas: HTMLCanvasElement | undefined): void;
  onProgress(loaded: number, total: number): void;
  /** There is no way to draw, and the message says why. */
  onFailure(message: string): void;
}

export interface GameStats {
  readonly backend: 'webgpu' | 'webgl2' | 'none';
  readonly entities: number;
  readonly gpuBytes: number;
  /** Of the last frame, over every pass. */
  readonly drawCalls: number;
  readonly triangles: number;
  /** Drawn so far. */
  readonly frames: number;
}

/** What runs inside one `<game-world>`: the current scene, its clock and its display. */
export class Game {
  scene: SceneRuntime | undefined;
  readonly #host: GameHost;
  readonly #display: Display;
  readonly #loading: Loading;
  readonly #clock = new Clock();
  #output: Output = { toneMapping: 'neutral', exposure: 1, antialias: true };
  #formats: Promise<ReadonlySet<TextureFormat>> = Promise.resolve(new Set());
  /** Time stands still until a scene has loaded, or things would fall through a missing floor. */
  #sceneHasLoaded = false;
  #preparing = false;
  #frames = 0;
  readonly #drawn = { version: -1, width: 0, height: 0 };

  constructor(host: GameHost) {
    this.#host = host;
    this.#loading = new Loading(host.onProgress);
    this.#display = new Display({
      diagnostics: host.diagnostics,
      showCanvas: host.showCanvas,
      onRecovery: (opened) => this.#awaitDisplay(opened, true),
    });
  }

  get stats(): GameStats {
    const { drawCalls, triangles, gpuBytes } = this.#display.stats;
    const { backend } = this.#display;
    const entities = this.scene?.world.entityCount ?? 0;
    return { backend, entities, gpuBytes, drawCalls, triangles, frames: this.#frames };
  }

  setRenderer(choice: RendererChoice): void {
    const opened = this.#awaitDisplay(this.#display.open(choice), this.#frames > 0);
    this.#formats = opened.then(() => this.#display.compressedFormats);
  }

  setOutput(output: Output): void {
    this.#output = output;
    this.#drawn.version = -1;
  }

  /** Ends the current scene and begins an empty one. */
  startScene(host: SceneMarkup & SceneDiagnostics & SceneEvents): SceneRuntime {
    this.scene?.dispose();
    this.#sceneHasLoaded = false;
    this.#drawn.version = -1;
    const loading = this.#loading;
    this.scene = new SceneRuntime({
      loading,
      diagnostics: host,
      markup: host,
      events: host,
      compressedFormats: this.#formats,
    });
    return this.scene;
  }

  /** Runs whole ticks, then draws the state that they end in. */
  step(ticks: number): void {
    this.#play(ticks, ticks / TICKS_PER_SECOND, 1);
    this.draw();
  }

  /** Lets real time pass, and draws if anything looks different. */
  advance(seconds: number): void {
    const ticks = this.#clock.advance(seconds);
    this.#play(ticks, Math.min(seconds, 0.1), this.#clock.remainder);
    this.drawIfChanged();
  }

  /** Applies the markup and starts the loads that it needs, with no time passing. */
  refresh(): void {
    this.#flush()?.refresh();
  }

  /** Resolves when the markup is applied and all that it needs is loaded and ready to draw. */
  async load(): Promise<void> {
    for (let prepared = false; ;) {
      const scene = this.#flush();
      if (!scene) return;
      scene.refresh();
      if (this.#loading.busy) {
        await this.#loading.next();
        prepared = false;
      } else if (prepared) {
        this.#sceneHasLoaded = true;
        return;
      } else {
        await this.#display.prepare(scene.stage, this.#output);
        prepared = true;
      }
    }
  }

  draw(): void {
    const { scene } = this;
    if (!scene || !this.#sceneHasLoaded) return;
    const { width, height } = this.#host.measure();
    this.#display.resize(width, height);
    this.#display.draw(scene.stage, this.#output);
    this.#drawn.version = scene.stage.scene.version;
    this.#drawn.width = width;
    this.#drawn.height = height;
    this.#frames++;
    if (!this.#preparing && this.#display.needsPreparing(scene.stage)) this.#prepareDisplay(scene);
  }

  drawIfChanged(): void {
    if (this.scene?.stage.scene.version !== this.#drawn.version || this.#hasResized()) this.draw();
  }

  /** Draws the same moment again if the box has changed size. */
  redrawIfResized(): void {
    if (!this.#hasResized()) return;
    this.refresh();
    this.draw();
  }

  /** Resolves when the GPU has done what was submitted. */
  idle(): Promise<void> {
    return this.#display.idle();
  }

  dispose(): void {
    this.scene?.dispose();
    this.scene = undefined;
    this.#display.close();
  }

  #hasResized(): boolean {
    const { width, height } = this.#host.measure();
    return width !== this.#drawn.width || height !== this.#drawn.height;
  }

  #flush(): SceneRuntime | undefined {
    this.#host.flush();
    if (this.scene) {
      const { width, height } = this.#host.measure();
      this.scene.stage.aspect = width / height;
    }
    return this.scene;
  }

  #play(ticks: number, seconds: number, blend: number): void {
    const scene = this.#flush();
    if (!scene) return;
    if (!this.#sceneHasLoaded) {
      scene.refresh();
      if (this.#loading.busy) return;
      this.#sceneHasLoaded = true;
    }
    for (let i = 0; i < ticks; i++) {
      scene.tick();
      // A system may have changed the markup, and even the scene.
      this.#host.flush();
      if (this.scene !== scene) return;
    }
    scene.frame(seconds, blend);
  }

  #prepareDisplay(scene: SceneRuntime): void {
    this.#preparing = true;
    const prepared = this.#display.prepare(scene.stage, this.#output).then(() => {
      this.#preparing = false;
      if (!this.#display.needsPreparing(scene.stage)) this.#drawn.version = -1;
    });
    this.#loading.track(prepared);
  }

  /** A new canvas is blank, so `redraw` fills it even where no frame is due. */
  #awaitDisplay(opened: Promise<void>, redraw: boolean): Promise<void> {
    const shown = opened.then(
      async () => {
        if (!redraw || !this.scene) return;
        await this.#display.prepare(this.scene.stage, this.#output);
        this.draw();
      },
      (error: unknown) => this.#host.onFailure(messageOf(error)),
    );
    this.#loading.track(shown);
    return shown;
  }
}
