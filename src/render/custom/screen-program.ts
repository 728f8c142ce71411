import type { Pass, PassOptions } from '../../gpu/device.ts';
import type { BindingLayout, Pipeline, PipelineOptions, ShaderSource } from '../../gpu/pipeline.ts';
import type { Bindings, GpuBuffer, Texture, TextureFormat } from '../../gpu/resources.ts';
import { BindingSlots } from '../gpu-helpers.ts';
import { VIEW_BINDING, VIEW_GROUP } from '../layouts.ts';
import { passDepthFormat, type PassFrame } from './pass-frame.ts';
import {
  CLAMPED_BINDING,
  FIELDS_BINDING,
  FIRST_INPUT_BINDING,
  passLayout,
  TILED_BINDING,
} from './pass-shader.ts';
import type { Program, ProgramOptions } from './types.ts';
import { explain } from './user-shader.ts';

/** The fields of a program's pass, on the GPU. */
export interface FieldResources {
  readonly uniform: GpuBuffer;
  readonly textures: readonly Texture[];
}

export type PipelineState = Omit<PipelineOptions, 'shader'>;

/** Without a `format`, a program writes only depth. */
export type ProgramSettings = Omit<ProgramOptions, 'wgsl'> & { format: TextureFormat | undefined };

/** Covers its target with one triangle. */
export class ScreenProgram implements Program {
  protected readonly frame: PassFrame;
  protected readonly source: ShaderSource;
  protected readonly state: PipelineState;
  readonly #fields: FieldResources;
  readonly #inputs: readonly string[];
  readonly #layout: BindingLayout;
  /** One for each draw of a frame, so that steady frames make no new bindings. */
  readonly #slots: BindingSlots[] = [];
  readonly #pass: { -readonly [Key in keyof PassOptions]: PassOptions[Key] } = { label: 'pass' };
  #pipeline: Pipeline | undefined;
  #frameNumber = -1;
  #draws = 0;

  constructor(
    frame: PassFrame,
    fields: FieldResources,
    source: ShaderSource,
    options: ProgramSettings,
  ) {
    const { inputs = [], flags, cull, format, blend, writeMask, depth } = options;
    this.frame = frame;
    this.source = source;
    this.#fields = fields;
    this.#inputs = inputs;
    this.#layout = passLayout(inputs, fields.textures.length);
    this.state = {
      flags,
      cull,
      bindings: [this.#layout],
      color: format && { format, blend, writeMask },
      depth: depth && { ...depth, format: passDepthFormat },
    };
  }

  /** Rejects with a message for the author. */
  async load(): Promise<this> {
    const { source } = this;
    const { device, programs } = this.frame.shared;
    try {
      await programs.load([source]);
      // The build has checked the shaders that it translated.
      if (!source.glsl) {
        await device.checkPipeline({
          ...this.trialState(),
          shader: await device.loadShader(source),
        });
      }
    } catch (cause) {
      throw new Error(explain(cause, source), { cause });
    }
    return this;
  }

  /** Builds the pipelines that drawing would. */
  build(): void {
    this.#pipeline ??= this.frame.shared.programs.pipeline(this.source, this.state);
  }

  draw(target: Texture | Pass, ...inputs: Texture[]): void {
    if (inputs.length !== this.#inputs.length) {
      throw new Error(`draw needs a texture for each of the inputs [${this.#inputs.join(', ')}].`);
    }
    // V8 makes no array of `inputs`, as long as they are only read here, by index.
    const slots = this.#nextSlots();
    let readsTarget = false;
    for (let i = 0; i < inputs.length; i++) {
      slots.set(FIRST_INPUT_BINDING + i, inputs[i]);
      readsTarget ||= inputs[i] === target;
    }
    const { bindings } = slots;
    if ('setPipeline' in target) return this.encode(target, bindings);
    const format = this.state.color?.format;
    if (target.format !== format) {
      throw new Error(`a program for ${format} cannot draw to a texture of ${target.format}.`);
    }
    if (readsTarget) throw new Error('a program cannot read what it draws to.');
    this.#pass.color = target.view();
    this.#pass.depth = this.state.depth && this.frame.depth.texture.view();
    const pass = this.frame.device.beginPass(this.#pass);
    this.encode(pass, bindings);
    pass.end();
  }

  /** Frees what drawing has made. */
  destroy(): void {}

  protected trialState(): PipelineState {
    return this.state;
  }

  protected encode(pass: Pass, bindings: Bindings): void {
    this.build();
    if (this.#pipeline) pass.setPipeline(this.#pipeline);
    pass.setBindings(VIEW_GROUP, bindings);
    pass.draw(3);
  }

  /** With all but the inputs in them. */
  #nextSlots(): BindingSlots {
    const { frame } = this;
    const { uniform, textures } = this.#fields;
    if (this.#frameNumber !== frame.number) this.#draws = 0;
    this.#frameNumber = frame.number;
    const slots = (this.#slots[this.#draws++] ??= this.#createSlots());
    frame.gpuScene?.bindTables(slots);
    slots.set(FIELDS_BINDING, uniform);
    const firstImage = FIRST_INPUT_BINDING + this.#inputs.length;
    for (let i = 0; i < textures.length; i++) slots.set(firstImage + i, textures[i]);
    return slots;
  }

  #createSlots(): BindingSlots {
    const { device, uniform } = this.frame;
    const slots = new BindingSlots(device, this.#layout);
    slots.set(VIEW_BINDING, uniform);
    slots.set(CLAMPED_BINDING, device.sampler({}));
    slots.set(TILED_BINDING, device.sampler({ wrapU: 'repeat', wrapV: 'repeat' }));
    return slots;
  }
}
