import { acquireDevice, type DeviceLease } from '../gpu/acquire.ts';
import type { Backend } from '../gpu/device.ts';
import type { TextureFormat } from '../gpu/resources.ts';
import type { Renderer } from '../render/renderer.ts';
import { messageOf } from '../schema/text.ts';
import type { SceneDiagnostics } from './diagnostics.ts';
import type { SceneStage } from './stage.ts';

export type RendererChoice = 'auto' | Backend | 'none';
export type Output = Parameters<Renderer['prepare']>[1];

export interface DisplayHost {
  readonly diagnostics: SceneDiagnostics;
  /** The canvas to show from now on. A lost device or another back end brings a new one. */
  showCanvas(canvas: HTMLCanvasElement | undefined): void;
  /** A new device has taken over after a loss, or none could. */
  onRecovery(outcome: Promise<void>): void;
}

interface Connection {
  readonly lease: DeviceLease;
  readonly renderer: Renderer;
  readonly stopListening: () => void;
}

const NO_STATS = { drawCalls: 0, triangles: 0, gpuBytes: 0 };

/** A world's way to the screen: its share of a device, and a renderer, both replaced after a loss. */
export class Display {
  readonly #host: DisplayHost;
  #connection: Connection | undefined;
  #attempt = 0;

  constructor(host: DisplayHost) {
    this.#host = host;
  }

  get backend(): Backend | 'none' {
    return this.#connection?.lease.device.backend ?? 'none';
  }

  get stats(): Readonly<typeof NO_STATS> {
    return this.#connection?.renderer.stats ?? NO_STATS;
  }

  get compressedFormats(): ReadonlySet<TextureFormat> {
    return this.#connection?.lease.device.capabilities.compressedFormats ?? new Set();
  }

  /** Rejects with a message for the visitor if that back end is not to be had. */
  async open(choice: RendererChoice): Promise<void> {
    this.close();
    if (choice === 'none') return;
    const attempt = this.#attempt;
    const { diagnostics } = this.#host;
    const code = import('../render/renderer.ts');
    // The failure to get a device is the one to report.
    code.catch(() => undefined);
    const lease = await acquireDevice(choice);
    const renderer = await code
      .then(({ Renderer }) =>
        Renderer.create(lease.device, (code, message) => diagnostics.warn({ code, message })),
      )
      .catch((error: unknown) => {
        lease.release();
        throw error;
      });
    if (attempt !== this.#attempt) {
      renderer.dispose();
      lease.release();
      return;
    }
    const stopErrors = lease.device.onError((message) =>
      diagnostics.error({ code: 'gpu-error', message }),
    );
    // The shared device outlives the world, and its promise must not hold on to it.
    const loss = { onLost: () => this.#host.onRecovery(this.open(choice)) } as LossWatch;
    watchLoss(lease.device.lost, loss);
    const stopListening = (): void => {
      stopErrors();
      loss.onLost = undefined;
    };
    this.#connection = { lease, renderer, stopListening };
    this.#host.showCanvas(renderer.canvas);
  }

  needsPreparing(stage: SceneStage): boolean {
    return this.#connection?.renderer.needsPreparing(stage.scene) ?? false;
  }

  /** Loads and compiles what drawing the stage takes. */
  async prepare(stage: SceneStage, output: Output): Promise<void> {
    const connection = this.#connection;
    try {
      await connection?.renderer.prepare(stage.scene, output);
    } catch (error) {
      if (connection !== this.#connection) return;
      this.#host.diagnostics.error({ code: 'gpu-error', message: messageOf(error) });
    }
  }

  resize(width: number, height: number): void {
    this.#connection?.renderer.resize(width, height);
  }

  draw(stage: SceneStage, output: Output): void {
    this.#connection?.renderer.render(stage.scene, stage.camera, output);
  }

  async idle(): Promise<void> {
    await this.#connection?.lease.device.idle();
  }

  close(): void {
    this.#attempt++;
    const connection = this.#connection;
    if (!connection) return;
    this.#connection = undefined;
    connection.stopListening();
    connection.renderer.dispose();
    connection.lease.release();
    this.#host.showCanvas(undefined);
  }
}

interface LossWatch {
  onLost: (() => void) | undefined;
}

function watchLoss(lost: Promise<string>, watch: LossWatch): void {
  void lost.then(() => watch.onLost?.());
}
