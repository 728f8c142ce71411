import { messageOf } from '../schema/text.ts';
import type { SceneDiagnostics } from './diagnostics.ts';
import { Display, type Output, type RendererChoice } from './display.ts';
import type { Loading } from './loading.ts';
import type { SceneRuntime } from './scene-runtime.ts';

export interface LayerHost {
  readonly diagnostics: SceneDiagnostics;
  readonly loading: Loading;
  readonly output: Output;
  /** In device pixels. */
  readonly size: { readonly width: number; readonly height: number };
  /** A layer's canvas has come, gone or been replaced. */
  onCanvasChange(): void;
  /** There is no way to draw, and the message says why. */
  onFailure(message: string): void;
}

/** A canvas, and the scene that is drawn to it. */
export class CanvasLayer {
  scene: SceneRuntime | undefined;
  canvas: HTMLCanvasElement | undefined;
  readonly display: Display;
  /** Resolves when the latest attempt to get a device has ended. */
  opened: Promise<void> | undefined;
  readonly #host: LayerHost;
  #preparing = false;
  #drawnScene: SceneRuntime | undefined;
  #drawnOutput: Output | undefined;
  #drawnVersion = -1;
  #drawnWidth = 0;
  #drawnHeight = 0;

  constructor(host: LayerHost) {
    this.#host = host;
    this.display = new Display({
      diagnostics: host.diagnostics,
      showCanvas: (canvas) => {
        this.canvas = canvas;
        host.onCanvasChange();
      },
      onRecovery: (opened) => this.#await(opened),
    });
  }

  get shows(): boolean {
    return this.scene?.started === true && !this.scene.disabled;
  }

  get hasResized(): boolean {
    const { width, height } = this.#host.size;
    return width !== this.#drawnWidth || height !== this.#drawnHeight;
  }

  /** Whether drawing now would give another picture. */
  get isStale(): boolean {
    if (!this.shows) return false;
    const isSame = this.scene === this.#drawnScene && this.#host.output === this.#drawnOutput;
    return !isSame || this.scene?.stage.scene.version !== this.#drawnVersion || this.hasResized;
  }

  open(choice: RendererChoice): void {
    this.#await(this.display.open(choice));
  }

  /** Loads and compiles what drawing the scene takes. */
  async prepare(): Promise<void> {
    const { width, height } = this.#host.size;
    // Or the first frame would make its render targets again. A later resize would blank the canvas.
    if (this.#drawnWidth === 0) this.display.resize(width, height);
    if (this.scene) await this.display.prepare(this.scene.stage, this.#host.output);
  }

  draw(): void {
    const { scene, display } = this;
    const { size, output } = this.#host;
    if (!scene || !this.shows) return;
    display.resize(size.width, size.height);
    display.draw(scene.stage, output);
    this.#drawnScene = scene;
    this.#drawnOutput = output;
    this.#drawnVersion = scene.stage.scene.version;
    this.#drawnWidth = size.width;
    this.#drawnHeight = size.height;
    if (!this.#preparing && display.needsPreparing(scene.stage)) this.#prepareMidPlay(scene);
  }

  endScene(): void {
    this.scene?.dispose();
    this.scene = this.#drawnScene = undefined;
  }

  dispose(): void {
    this.endScene();
    this.display.close();
  }

  #prepareMidPlay({ stage }: SceneRuntime): void {
    this.#preparing = true;
    const prepared = this.prepare().then(() => {
      // After a failure, trying again every frame would not help.
      this.#preparing = this.display.needsPreparing(stage);
      this.#drawnVersion = -1;
    });
    this.#host.loading.track(prepared);
  }

  #await(opening: Promise<void>): void {
    this.opened = opening.then(
      async () => {
        // A new canvas is blank, so it is filled even where no frame is due.
        if (!this.#drawnScene) return;
        this.#preparing = false;
        await this.prepare();
        this.draw();
      },
      (error: unknown) => this.#host.onFailure(messageOf(error)),
    );
    this.#host.loading.track(this.opened);
  }
}
