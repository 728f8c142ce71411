import type { GpuBuffer, Texture, TextureFormat } from '../../gpu/resources.ts';
import type { Warn } from '../gpu-helpers.ts';
import type { Image } from '../material.ts';
import type { RenderScene } from '../scene.ts';
import { FieldBlock } from './field-block.ts';
import { MeshProgram } from './mesh-program.ts';
import { type PassFrame, SizedTarget } from './pass-frame.ts';
import { passShader } from './pass-shader.ts';
import { ScreenProgram } from './screen-program.ts';
import type { MeshProgramOptions, PassContext, PassHooks, PassUse } from './types.ts';
import { defines, explain } from './user-shader.ts';

export const displayFormat = 'rgba8unorm';

/** The `setup` of a pass that is nothing but WGSL. */
async function setUpFullScreen(context: PassContext, wgsl: string): Promise<PassHooks> {
  const depth = /\bdepth(At|Texture)\b/.test(wgsl) ? await context.depth() : undefined;
  const program = await context.screen({
    wgsl,
    inputs: depth ? ['picture', 'depth'] : ['picture'],
  });
  return {
    draw() {
      const before = context.swap();
      if (depth) program.draw(context.picture, before, depth.texture);
      else program.draw(context.picture, before);
    },
  };
}

/** One scene's pass on one device. Whatever goes wrong in it ends this pass alone. */
export class RunningPass {
  /** Resolves when `isSettled`. */
  readonly settled: Promise<void>;
  isSettled = false;
  needsDepth = false;
  readonly uniform: GpuBuffer;
  readonly textures: Texture[];
  readonly #use: PassUse;
  readonly #frame: PassFrame;
  readonly #warn: Warn;
  readonly #block: FieldBlock;
  readonly #images: (Image | undefined)[] = [];
  readonly #targets: SizedTarget[] = [];
  readonly #programs: ScreenProgram[] = [];
  #hooks: PassHooks | undefined;
  #destroyed = false;

  constructor(
    use: PassUse,
    scene: RenderScene,
    frame: PassFrame,
    loadDepth: () => Promise<unknown>,
    warn: Warn,
  ) {
    this.#use = use;
    this.#frame = frame;
    this.#warn = warn;
    this.#block = new FieldBlock(use.definition.fields);
    this.uniform = frame.device.createBuffer('uniform', this.#block.data.byteLength);
    this.textures = this.#block.images.map(() => frame.shared.white);
    this.settled = this.#setUp(this.#createContext(scene, loadDepth));
  }

  get works(): boolean {
    return this.#hooks !== undefined;
  }

  build(): void {
    if (this.works) for (const program of this.#programs) program.build();
  }

  draw(): void {
    const frame = this.#frame;
    const { picture } = frame;
    const { values, images } = this.#use;
    const keys = this.#block.images;
    try {
      this.uniform.write(0, this.#block.pack(values));
      for (let i = 0; i < keys.length; i++) this.#hold(i, images[keys[i]]);
      this.#hooks?.draw();
    } catch (error) {
      frame.picture = picture;
      this.#fail(error);
    }
  }

  destroy(): void {
    const hooks = this.#hooks;
    if (!this.#destroyed) this.uniform.destroy();
    this.#destroyed = true;
    this.#hooks = undefined;
    for (const each of [...this.#targets, ...this.#programs]) each.destroy();
    this.#images.forEach((_, i) => this.#hold(i, undefined));
    try {
      hooks?.destroy?.();
    } catch (error) {
      this.#use.fail(explain(error));
    }
  }

  async #setUp(context: PassContext): Promise<void> {
    const { setup, wgsl = '' } = this.#use.definition;
    try {
      const hooks = await (setup ? setup(context) : setUpFullScreen(context, wgsl));
      if (typeof hooks?.draw !== 'function') throw new Error('setup must return { draw() {…} }.');
      this.#hooks = hooks;
      if (this.#destroyed) this.destroy();
    } catch (error) {
      if (!this.#destroyed) this.#fail(error);
    }
    this.isSettled = true;
  }

  #fail(error: unknown): void {
    this.#use.fail(explain(error));
    this.destroy();
  }

  #hold(index: number, image: Image | undefined): void {
    const { shared } = this.#frame;
    const previous = this.#images[index];
    if (image === previous) return;
    this.#images[index] = image;
    const isLinear = this.#use.definition.stage !== 'display';
    this.textures[index] = image ? shared.retainImage(image, isLinear, this.#warn) : shared.white;
    if (previous) shared.releaseImage(previous, isLinear);
  }

  #createContext(scene: RenderScene, loadDepth: () => Promise<unknown>): PassContext {
    const frame = this.#frame;
    const { device, camera } = frame;
    const { definition, values } = this.#use;
    const format: TextureFormat =
      definition.stage === 'display' ? displayFormat : device.capabilities.hdrFormat;
    const depth = async (): Promise<SizedTarget> => {
      await loadDepth();
      this.needsDepth = true;
      return frame.depth;
    };
    const create = async (
      kind: 'screen' | 'meshes',
      given: MeshProgramOptions,
    ): Promise<ScreenProgram> => {
      const { wgsl, flags = [] } = given;
      const source = await passShader(kind, given, this.#block);
      const displaces = typeof wgsl === 'string' && defines(wgsl, 'displace');
      const options = {
        ...given,
        format: given.format ?? format,
        flags: kind === 'screen' ? flags : [...flags, 'PIXEL', ...(displaces ? ['DISPLACE'] : [])],
      };
      const Program = kind === 'screen' ? ScreenProgram : MeshProgram;
      const fields = given.uniform ? { uniform: given.uniform, textures: this.textures } : this;
      const program = new Program(frame, fields, source, options);
      await Promise.all([program.load(), given.depth && depth()]);
      this.#programs.push(program);
      return program;
    };
    return {
      device,
      format,
      camera,
      scene,
      depth,
      fields: values,
      get shadowMaps() {
        return frame.gpuScene?.shadowMaps ?? [];
      },
      get picture() {
        return frame.picture;
      },
      swap: () => frame.swap(),
      target: (options) => {
        const target = new SizedTarget(frame, options?.format ?? format, options?.scale);
        this.#targets.push(target);
        return target;
      },
      screen: (options) => create('screen', options),
      meshes: (options) => create('meshes', options),
    };
  }
}
