import { CanvasLayer, type LayerHost } from './canvas-layer.ts';
import type { SceneDiagnostics } from './diagnostics.ts';
import type { Output, RendererChoice } from './display.ts';
import type { Loading } from './loading.ts';

export interface ScreenHost {
  readonly diagnostics: SceneDiagnostics;
  /** The size to draw at, in device pixels. */
  measure(): LayerHost['size'];
  /** The canvases to show, lowest first. */
  showCanvases(canvases: readonly HTMLCanvasElement[]): void;
  /** There is no way to draw, and the message says why. */
  onFailure(message: string): void;
}

export interface DrawStats {
  /** What it draws with. */
  readonly backend: 'webgpu' | 'webgl2' | 'none';
  /** Held on the device that all worlds of the page share. */
  readonly gpuBytes: number;
  /** Of the last frame, over every pass. */
  readonly drawCalls: number;
  /** Of the last frame. */
  readonly triangles: number;
  /** Drawn so far. */
  readonly frames: number;
}

/** A game's picture: the current scene's layer, and above it one for each overlay. */
export class Screen implements LayerHost {
  readonly diagnostics: SceneDiagnostics;
  readonly loading: Loading;
  readonly layers: CanvasLayer[];
  output: Output = { toneMapping: 'neutral', exposure: 1, antialias: true };
  size = { width: 1, height: 1 };
  readonly #host: ScreenHost;
  #choice: RendererChoice = 'none';
  #frames = 0;
  /** The back end that it had, while it has given up its GPU memory. */
  #restingOn: DrawStats['backend'] | undefined;

  constructor(host: ScreenHost, loading: Loading) {
    this.#host = host;
    this.diagnostics = host.diagnostics;
    this.loading = loading;
    this.layers = [new CanvasLayer(this)];
  }

  get stats(): DrawStats {
    const { stats } = this.layers[0].display;
    const backend = this.#restingOn ?? this.layers[0].display.backend;
    const sum = (key: 'drawCalls' | 'triangles'): number =>
      this.layers.reduce(
        (total, { shows, display }) => total + (shows ? display.stats[key] : 0),
        0,
      );
    const counts = { drawCalls: sum('drawCalls'), triangles: sum('triangles') };
    return { backend, gpuBytes: stats.gpuBytes, ...counts, frames: this.#frames };
  }

  get frames(): number {
    return this.#frames;
  }

  get isResting(): boolean {
    return this.#restingOn !== undefined;
  }

  /** Frees all that it holds on the GPU, until `setRenderer` is called again. */
  rest(): void {
    this.#restingOn ??= this.layers[0].display.backend;
    for (const layer of this.layers) layer.display.close();
  }

  setRenderer(choice: RendererChoice): void {
    this.#choice = choice;
    this.#restingOn = undefined;
    for (const layer of this.layers)
      if (layer.opened || layer === this.layers[0]) layer.open(choice);
  }

  /** Takes the box's size, and gives a canvas to each overlay that has come to need one. */
  update(): void {
    this.size = this.#host.measure();
    for (let i = 0; i < this.layers.length; i++) {
      const layer = this.layers[i];
      const stage = layer.scene?.stage;
      if (stage) stage.aspect = this.size.width / this.size.height;
      // An overlay that is all HTML needs none.
      const isDrawn = stage && (stage.contentVersion > 0 || stage.scene.look.background?.[3]);
      if (i > 0 && isDrawn && !layer.opened) layer.open(this.#choice);
    }
  }

  draw(onlyIfChanged: boolean): void {
    let drew = false;
    for (let i = 0; i < this.layers.length; i++) {
      const layer = this.layers[i];
      if (onlyIfChanged ? !layer.isStale : !layer.shows) continue;
      layer.draw();
      drew = true;
    }
    if (drew) this.#frames++;
  }

  onCanvasChange(): void {
    const shown = this.layers.filter(({ scene }) => !scene?.disabled);
    this.#host.showCanvases(shown.flatMap(({ canvas }) => canvas ?? []));
  }

  onFailure(message: string): void {
    this.#host.onFailure(message);
  }
}
