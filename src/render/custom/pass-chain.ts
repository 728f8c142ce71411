// Loaded when a scene has a pass that `defineRenderPass` made.
import presentSource from '../../../shaders/present.wgsl';
import type { PassOptions, Surface } from '../../gpu/device.ts';
import type { Texture } from '../../gpu/resources.ts';
import { transparentBlack, type Warn } from '../gpu-helpers.ts';
import type { GpuScene } from '../gpu-scene.ts';
import type { Output, OutputPass } from '../output-pass.ts';
import type { RenderScene } from '../scene.ts';
import type { SharedResources } from '../shared-resources.ts';
import type { View } from '../view.ts';
import { MeshProgram } from './mesh-program.ts';
import { PassFrame, SizedTarget } from './pass-frame.ts';
import { meshesSource } from './pass-shader.ts';
import { displayFormat, RunningPass } from './running-pass.ts';
import { ScreenProgram } from './screen-program.ts';
import type { PassUse } from './types.ts';

export const shaders = [presentSource];

/** Takes one renderer's picture through its scene's passes and tone mapping, to the canvas. */
export class PassChain {
  readonly #frame: PassFrame;
  readonly #output: OutputPass;
  readonly #warn: Warn;
  readonly #running = new Map<PassUse, RunningPass>();
  readonly #linearSpare: SizedTarget;
  readonly #display: SizedTarget;
  readonly #displaySpare: SizedTarget;
  readonly #depthProgram: MeshProgram;
  readonly #present: ScreenProgram;
  readonly #presentPass: PassOptions;
  readonly #crisp: Output = { toneMapping: 'none', exposure: 1, antialias: false };
  #depthPass: PassOptions | undefined;
  #mappingPass: PassOptions | undefined;

  constructor(
    shared: SharedResources,
    surface: Surface,
    output: OutputPass,
    camera: View,
    warn: Warn,
  ) {
    const frame = (this.#frame = new PassFrame(shared, camera));
    const noFields = { uniform: shared.noUniform, textures: [] };
    this.#output = output;
    this.#warn = warn;
    this.#linearSpare = new SizedTarget(frame, shared.device.capabilities.hdrFormat);
    this.#display = new SizedTarget(frame, displayFormat);
    this.#displaySpare = new SizedTarget(frame, displayFormat);
    this.#depthProgram = new MeshProgram(frame, noFields, meshesSource, {
      format: undefined,
      depth: { compare: 'less', write: true },
    });
    this.#present = new ScreenProgram(frame, noFields, presentSource, {
      format: surface.format,
      inputs: ['picture'],
    });
    this.#presentPass = { label: 'present', color: surface, clearColor: transparentBlack };
  }

  needsPreparing({ passes }: RenderScene): boolean {
    for (let i = 0; i < passes.length; i++) {
      if (!this.#running.get(passes[i])?.isSettled) return true;
    }
    return false;
  }

  async prepare(scene: RenderScene): Promise<void> {
    const loadDepth = (): Promise<unknown> => this.#depthProgram.load();
    const passes = scene.passes.map((use) => {
      const pass =
        this.#running.get(use) ?? new RunningPass(use, scene, this.#frame, loadDepth, this.#warn);
      this.#running.set(use, pass);
      return pass.settled;
    });
    await Promise.all(passes);
  }

  /** How many pixels of the canvas each of the picture is to span, or 0 if no pass says. */
  pixelSize({ passes }: RenderScene, canvasHeight: number): number {
    let size = 0;
    for (let i = 0; i < passes.length; i++) {
      const { definition, values } = passes[i];
      if (!definition.height || !this.#running.get(passes[i])?.works) continue;
      const height = Math.max(1, definition.height(values));
      size = Math.max(size, 1, Math.round(canvasHeight / height) || 0);
    }
    return size;
  }

  buildPipelines(gpuScene: GpuScene, output: Output): void {
    const { scene } = gpuScene;
    this.#frame.gpuScene = gpuScene;
    for (const use of scene.passes) this.#running.get(use)?.build();
    if (this.#needsDepth(scene)) this.#depthProgram.build();
    this.#present.build();
    this.#output.pipeline(this.#mapping(scene, output), displayFormat);
  }

  draw(gpuScene: GpuScene, picture: Texture, pixelSize: number, output: Output): void {
    const frame = this.#frame;
    const { scene } = gpuScene;
    if (this.#running.size > scene.passes.length || this.needsPreparing(scene)) this.#prune(scene);
    frame.begin(gpuScene, picture, pixelSize || 1);
    if (this.#needsDepth(scene)) this.#drawDepth();
    frame.beginStage(picture, this.#linearSpare);
    const hasMore = this.#drawStage(scene, 'linear');
    if (!hasMore && !pixelSize) return this.#output.draw(frame.picture, scene.look, output);

    const mapped = this.#display.texture;
    if (this.#mappingPass?.color !== mapped.view()) {
      this.#mappingPass = { label: 'output', color: mapped.view(), clearColor: transparentBlack };
    }
    const mapping = this.#mapping(scene, output);
    this.#output.draw(frame.picture, scene.look, mapping, this.#mappingPass, displayFormat);
    frame.beginStage(mapped, this.#displaySpare);
    this.#drawStage(scene, 'display');
    const pass = frame.device.beginPass(this.#presentPass);
    this.#present.draw(pass, frame.picture);
    pass.end();
  }

  destroy(): void {
    const targets = [this.#linearSpare, this.#display, this.#displaySpare];
    for (const each of [...this.#running.values(), ...targets, this.#frame]) each.destroy();
  }

  /** Large pixels stay crisp. */
  #mapping(scene: RenderScene, output: Output): Output {
    if (!this.pixelSize(scene, 1)) return output;
    const crisp = this.#crisp;
    crisp.toneMapping = output.toneMapping;
    return crisp;
  }

  #needsDepth({ passes }: RenderScene): boolean {
    for (let i = 0; i < passes.length; i++) {
      const pass = this.#running.get(passes[i]);
      if (pass?.works && pass.needsDepth) return true;
    }
    return false;
  }

  /** The scene's own depth has several samples to a pixel, which no shader can read. */
  #drawDepth(): void {
    const depth = this.#frame.depth.texture.view();
    if (this.#depthPass?.depth !== depth) {
      this.#depthPass = { label: 'depth', depth, clearDepth: 1, clearStencil: 0 };
    }
    const pass = this.#frame.device.beginPass(this.#depthPass);
    this.#depthProgram.draw(pass);
    pass.end();
  }

  /** Tells whether the other stage has a pass. */
  #drawStage({ passes }: RenderScene, stage: 'linear' | 'display'): boolean {
    let hasOthers = false;
    for (let i = 0; i < passes.length; i++) {
      const pass = this.#running.get(passes[i]);
      if (!pass?.works) continue;
      if ((passes[i].definition.stage ?? 'linear') === stage) pass.draw();
      else hasOthers = true;
    }
    return hasOthers;
  }

  #prune({ passes }: RenderScene): void {
    for (const [use, pass] of this.#running) {
      if (passes.includes(use)) continue;
      pass.destroy();
      this.#running.delete(use);
    }
  }
}
