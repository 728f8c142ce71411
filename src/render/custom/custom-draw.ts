import type { BindingLayout, PipelineOptions, ShaderSource } from '../../gpu/pipeline.ts';
import type { GpuBuffer } from '../../gpu/resources.ts';
import type { Batch } from '../batches.ts';
import { Draw, type MeshMode } from '../draw.ts';
import { bufferOf, type Warn } from '../gpu-helpers.ts';
import type { Image, MaterialUse } from '../material.ts';
import type { Shared } from '../shared.ts';
import type { FieldBlock } from './field-block.ts';

/** A user's material, for the meshes that have one set of shader flags. */
export interface MaterialProgram {
  readonly source: ShaderSource;
  readonly block: FieldBlock;
  /** The ordinary material's resources, then the fields, a sampler and the images. */
  readonly layout: BindingLayout;
}

/** A batch whose surface passes through a user's function. Its shadow is the ordinary one. */
export class CustomDraw extends Draw {
  readonly #shared: Shared;
  readonly #program: MaterialProgram;
  readonly #uniform: GpuBuffer;
  readonly #images: (Image | undefined)[];

  constructor(
    shared: Shared,
    batch: Batch,
    mode: MeshMode,
    warn: Warn,
    program: MaterialProgram,
    { values, images }: MaterialUse,
  ) {
    super(shared, batch, mode, warn);
    const { device } = shared;
    this.#shared = shared;
    this.#program = program;
    this.#uniform = bufferOf(device, 'uniform', program.block.pack(values));
    this.#images = program.block.images.map((key) => images[key]);
    this.material = device.createBindings(program.layout, [
      ...this.material.resources,
      this.#uniform,
      device.sampler({ wrapU: 'repeat', wrapV: 'repeat', anisotropy: 8 }),
      ...this.#images.map((image) =>
        image ? shared.retainImage(image, true, warn) : shared.white,
      ),
    ]);
  }

  override describe(
    mirrored: number,
    backs: boolean,
  ): [ShaderSource, Omit<PipelineOptions, 'shader'>] {
    const [, { flags = [], bindings, ...options }] = super.describe(mirrored, backs);
    const { source, layout } = this.#program;
    return [
      source,
      { ...options, flags: [...flags, 'CUSTOM'], bindings: [bindings[0], bindings[1], layout] },
    ];
  }

  override destroy(): void {
    super.destroy();
    this.#uniform.destroy();
    for (const image of this.#images) if (image) this.#shared.releaseImage(image, true);
  }
}
