import type { BindingLayout, PipelineOptions, ShaderSource } from '../../gpu/pipeline.ts';
import type { GpuBuffer } from '../../gpu/resources.ts';
import type { Batch } from '../batches.ts';
import { Draw, type MeshMode } from '../draw.ts';
import { bufferOf, type Warn } from '../gpu-helpers.ts';
import type { Image, MaterialUse, MeshEffect } from '../material.ts';
import { refCountedPer } from '../ref-counted.ts';
import type { SharedResources } from '../shared-resources.ts';
import type { MaterialProgram } from './material-program.ts';

/** What a draw adds to the ordinary shader: a custom material, an effect, or both. */
export interface Customization {
  /** The whole shader. */
  readonly source: ShaderSource;
  readonly material?: { readonly use: MaterialUse; readonly program: MaterialProgram };
  readonly effect?: MeshEffect;
}

const effectLayout: BindingLayout = [{ type: 'uniform', stage: 'fragment' }];
const effectDataOf = refCountedPer<MeshEffect, GpuBuffer>();

/** A batch whose shader has code from outside the renderer. Its shadow is the ordinary one. */
export class CustomDraw extends Draw {
  readonly #shared: SharedResources;
  readonly #custom: Customization;
  readonly #fields: GpuBuffer | undefined;
  readonly #images: (Image | undefined)[] = [];

  constructor(
    shared: SharedResources,
    batch: Batch,
    mode: MeshMode,
    warn: Warn,
    custom: Customization,
  ) {
    super(shared, batch, mode, warn);
    const { device } = shared;
    const { material, effect } = custom;
    this.#shared = shared;
    this.#custom = custom;
    if (material) {
      const { block, layout } = material.program;
      this.#fields = bufferOf(device, 'uniform', block.pack(material.use.values));
      this.#images = block.images.map((key) => material.use.images[key]);
      this.material = device.createBindings(layout, [
        ...this.material.resources,
        this.#fields,
        device.sampler({ wrapU: 'repeat', wrapV: 'repeat', anisotropy: 8 }),
        ...this.#images.map((image) =>
          image ? shared.retainImage(image, true, warn) : shared.white,
        ),
      ]);
    }
    const data = effect?.data;
    if (effect && data) {
      const buffer = effectDataOf(shared).retain(effect, () => bufferOf(device, 'uniform', data));
      this.effect = device.createBindings(effectLayout, [buffer]);
    }
  }

  override describe(
    mirrored: number,
    backs: boolean,
  ): [ShaderSource, Omit<PipelineOptions, 'shader'>] {
    const [, options] = super.describe(mirrored, backs);
    const { source, material, effect } = this.#custom;
    const [viewLayout, morphLayout, ownLayout] = options.bindings;
    const flags = [...(options.flags ?? [])];
    const bindings = [viewLayout, morphLayout, material?.program.layout ?? ownLayout];
    if (material) flags.push('CUSTOM');
    if (effect) flags.push('EFFECT');
    if (this.effect) bindings.push(effectLayout);
    return [source, { ...options, flags, bindings }];
  }

  override destroy(): void {
    const { effect } = this.#custom;
    super.destroy();
    this.#fields?.destroy();
    for (const image of this.#images) if (image) this.#shared.releaseImage(image, true);
    if (effect && this.effect) effectDataOf(this.#shared).release(effect);
  }
}
