import meshSource from '../../shaders/mesh.wgsl';
import outputSource from '../../shaders/output.wgsl';
import shadowSource from '../../shaders/shadow.wgsl';
import skySource from '../../shaders/sky.wgsl';
import type { Device, Surface } from '../gpu/device.ts';
import type { CustomMaterials } from './custom/materials.ts';
import type { PassChain } from './custom/pass-chain.ts';
import type { Warn } from './gpu-helpers.ts';
import { hasLocalLights } from './light.ts';
import { environmentImage } from './look.ts';
import { type Output, OutputPass } from './output-pass.ts';
import { Programs } from './programs.ts';
import { ScenePass } from './scene-pass.ts';
import type { RenderScene } from './scene.ts';
import { SharedResources } from './shared-resources.ts';
import { SkyPass } from './sky-pass.ts';
import { Targets } from './targets.ts';
import { type RenderCamera, View } from './view.ts';
import type * as Extras from './extras.ts';

export type { Output };

/** Draws scenes to one canvas. Renderers on the same device share what they upload. */
export class Renderer {
  /** Of the last frame, with every pass and instance. `gpuBytes` is all that the device holds. */
  readonly stats = { drawCalls: 0, triangles: 0, gpuBytes: 0 };
  readonly #device: Device;
  readonly #shared: SharedResources;
  readonly #warn: Warn;
  readonly #surface: Surface;
  readonly #output: OutputPass;
  readonly #sky: SkyPass;
  readonly #view = new View();
  #extras: typeof Extras | undefined;
  #materials: CustomMaterials | undefined;
  #passes: PassChain | undefined;
  /** The scene that `prepare` was last given. */
  #wanted: RenderScene | undefined;
  #scenePass: ScenePass | undefined;
  #targets: Targets | undefined;
  #disposed = false;

  /** `warn` hears each message once. */
  static async create(device: Device, warn: Warn): Promise<Renderer> {
    await Programs.of(device).load([meshSource, shadowSource, skySource, outputSource]);
    return new Renderer(device, warn);
  }

  private constructor(device: Device, warn: Warn) {
    const said = new Set<string>();
    this.#warn = (code, message) => {
      if (!said.has(message)) warn(code, message);
      said.add(message);
    };
    this.#device = device;
    this.#shared = SharedResources.retain(device);
    this.#surface = device.createSurface();
    this.#output = new OutputPass(device, this.#surface);
    this.#sky = new SkyPass(this.#shared, this.#warn);
  }

  get canvas(): HTMLCanvasElement {
    return this.#surface.canvas;
  }

  /** In device pixels. */
  resize(width: number, height: number): void {
    const limit = this.#device.capabilities.maxTextureSize;
    const scale = Math.min(1, limit / Math.max(width, height));
    if (scale < 1) {
      this.#warn(
        'canvas-too-large',
        `The canvas is scaled down to this device's limit of ${limit} pixels.`,
      );
    }
    const columns = Math.max(1, Math.round(width * scale) || 0);
    const rows = Math.max(1, Math.round(height * scale) || 0);
    if (columns !== this.canvas.width || rows !== this.canvas.height)
      this.#surface.resize(columns, rows);
  }

  /** Whether the scene needs code that is not loaded. `render` leaves those parts out. */
  needsPreparing(scene: RenderScene): boolean {
    return (
      this.#lacksExtras(scene) ||
      this.#lacksSkyImages(scene) ||
      this.#lacksMaterials(scene) ||
      scene.drawables?.needsLoading(this.#shared.programs) ||
      this.#lacksPasses(scene)
    );
  }

  /** Loads, uploads and builds all that the scene needs, so that none of it happens during play. */
  async prepare(scene: RenderScene, output: Output): Promise<void> {
    if (this.#disposed) return;
    this.#wanted = scene;
    while (this.#wanted === scene && this.needsPreparing(scene)) {
      await Promise.all([
        this.#lacksExtras(scene) && this.#loadExtras(),
        this.#lacksSkyImages(scene) && this.#loadSkyImages(),
        this.#lacksMaterials(scene) && this.#prepareMaterials(scene),
        scene.drawables?.load(this.#shared.programs, this.#warn),
        this.#lacksPasses(scene) && this.#preparePasses(scene),
      ]);
    }
    if (this.#wanted !== scene) return;
    const targets = this.#targetsFor(output, this.#pixelSize(scene));
    const scenePass = this.#update(scene, targets);
    scenePass.buildPipelines(targets);
    this.#passes?.buildPipelines(scenePass.gpuScene, output);
    this.#output.pipeline(output);
    this.#device.submit();
  }

  /** Submits one frame. */
  render(scene: RenderScene, camera: RenderCamera, output: Output): void {
    if (this.#disposed) return;
    const { counters } = this.#device;
    const { drawCalls, triangles } = counters;
    const pixelSize = this.#pixelSize(scene);
    const targets = this.#targetsFor(output, pixelSize);
    if (!this.#view.set(camera, targets)) {
      this.#warn('bad-camera', "Nothing is drawn: check the camera's place, fov, near and far.");
      return;
    }
    const scenePass = this.#update(scene, targets);
    scenePass.draw(targets, this.#view, this.#sky, output.exposure);
    if (scene.passes.length === 0) {
      this.#passes?.destroy();
      this.#passes = undefined;
    }
    if (this.#passes) this.#passes.draw(scenePass.gpuScene, targets.picture, pixelSize, output);
    else this.#output.draw(targets.picture, scene.look, output);
    this.#device.submit();
    this.stats.drawCalls = counters.drawCalls - drawCalls;
    this.stats.triangles = counters.triangles - triangles;
    this.stats.gpuBytes = counters.liveBytes;
  }

  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.#wanted = undefined;
    this.#passes?.destroy();
    const parts = [this.#scenePass, this.#sky, this.#targets, this.#output, this.#surface];
    for (const each of parts) each?.destroy();
    this.#shared.release();
    this.stats.gpuBytes = 0;
  }

  #lacksExtras({ instances, lights }: RenderScene): boolean {
    return !this.#extras && (instances.batches.extendedCount > 0 || hasLocalLights(lights.list));
  }

  #lacksSkyImages({ look }: RenderScene): boolean {
    return !this.#sky.skyImages && (look.sky ?? environmentImage(look)) !== null;
  }

  #lacksMaterials({ instances: { batches } }: RenderScene): boolean {
    return batches.customCount > 0 && (this.#materials?.needsPreparing(batches) ?? true);
  }

  #lacksPasses(scene: RenderScene): boolean {
    return scene.passes.length > 0 && (this.#passes?.needsPreparing(scene) ?? true);
  }

  async #prepareMaterials(scene: RenderScene): Promise<void> {
    const [{ CustomMaterials }] = await Promise.all([
      import('./custom/materials.ts'),
      this.#lacksExtras(scene) && this.#loadExtras(),
    ]);
    if (this.#disposed) return;
    this.#materials ??= new CustomMaterials(this.#shared, this.#warn);
    const mode = { samples: 1, flags: 0, extras: this.#extras } as const;
    await this.#materials.prepare(scene.instances.batches, mode);
  }

  async #preparePasses(scene: RenderScene): Promise<void> {
    const { PassChain, shaders } = await import('./custom/pass-chain.ts');
    await this.#shared.programs.load(shaders);
    if (this.#disposed) return;
    this.#passes ??= new PassChain(
      this.#shared,
      this.#surface,
      this.#output,
      this.#view,
      this.#warn,
    );
    await this.#passes.prepare(scene);
  }

  async #loadExtras(): Promise<void> {
    const extras = await import('./extras.ts');
    await this.#shared.programs.load(extras.shaders);
    this.#extras = extras;
  }

  async #loadSkyImages(): Promise<void> {
    const { SkyImage, shaders } = await import('./sky-image.ts');
    await this.#shared.programs.load(shaders);
    this.#sky.skyImages = SkyImage;
  }

  #pixelSize(scene: RenderScene): number {
    return this.#passes?.pixelSize(scene, this.canvas.height) ?? 0;
  }

  #targetsFor({ antialias }: Output, pixelSize: number): Targets {
    const width = Math.ceil(this.canvas.width / (pixelSize || 1));
    const height = Math.ceil(this.canvas.height / (pixelSize || 1));
    const samples = antialias && !pixelSize && this.#device.capabilities.hdrMultisample ? 4 : 1;
    const current = this.#targets;
    if (current?.width === width && current.height === height && current.samples === samples)
      return current;
    current?.destroy();
    return (this.#targets = new Targets(this.#device, width, height, samples));
  }

  #update(scene: RenderScene, { samples }: Targets): ScenePass {
    const previous = this.#scenePass;
    const current =
      previous?.gpuScene.scene === scene
        ? previous
        : new ScenePass(this.#shared, scene, this.#warn);
    current.update(samples, this.#extras, this.#materials?.createDraw);
    // Only now, so that what both scenes use stays uploaded.
    if (previous !== current) previous?.destroy();
    this.#sky.update(scene.look, samples);
    return (this.#scenePass = current);
  }
}
