// Loaded when a scene has a material that `defineMaterial` made.
import meshSource from '../../../shaders/mesh-extended.wgsl';
import type { BindingLayout } from '../../gpu/pipeline.ts';
import type { Batch, Batches } from '../batches.ts';
import type { MeshMode } from '../draw.ts';
import type { Warn } from '../gpu-helpers.ts';
import { imageLayout, materialLayout } from '../layouts.ts';
import type { MaterialUse } from '../material.ts';
import type { Shared } from '../shared.ts';
import { CustomDraw, type MaterialProgram } from './custom-draw.ts';
import { FieldBlock } from './field-block.ts';
import { defines, explain, userShader } from './user-shader.ts';

type Definition = MaterialUse['definition'];

const programs = new WeakMap<Definition, Map<BindingLayout, MaterialProgram>>();

function createProgram({ name, fields, wgsl }: Definition, base: BindingLayout): MaterialProgram {
  const block = new FieldBlock(fields);
  const at = (index: number): string => `@group(2) @binding(${base.length + index})`;
  const ours = [
    meshSource.wgsl,
    block.wgsl,
    `${at(0)} var<uniform> fields: Fields;`,
    `${at(1)} var tiled: sampler;`,
    ...block.images.flatMap((key, i) => [
      `${at(i + 2)} var ${key}Texture: texture_2d<f32>;`,
      `fn ${key}At(uv: vec2f) -> vec4f { return textureSample(${key}Texture, tiled, uv); }`,
    ]),
  ];
  const [texture, sampler] = imageLayout;
  const layout = [...base, base[0], sampler, ...block.images.map(() => texture)];
  const source = userShader(name, ours, wgsl);
  // A source of its own, since pipelines are kept by source and are tied to their layout.
  return { source: { ...source }, block, layout };
}

function programOf(definition: Definition, flags: number): MaterialProgram {
  const base = materialLayout(flags);
  const byLayout = programs.get(definition) ?? new Map<BindingLayout, MaterialProgram>();
  const program = byLayout.get(base) ?? createProgram(definition, base);
  programs.set(definition, byLayout.set(base, program));
  return program;
}

/** Tries users' materials on one device. A mesh looks ordinary until its material has passed. */
export class CustomMaterials {
  /** Replaced whenever it has more to give. */
  createDraw: MeshMode['createDraw'];
  readonly #shared: Shared;
  readonly #warn: Warn;
  /** By shader flags: nothing for a material that works, or else what is wrong with it. */
  readonly #verdicts = new Map<Definition, Map<number, string | undefined>>();
  #settledBatches: Batches | undefined;
  #settledVersion = -1;

  constructor(shared: Shared, warn: Warn) {
    this.#shared = shared;
    this.#warn = warn;
  }

  needsPreparing(batches: Batches): boolean {
    if (batches === this.#settledBatches && batches.version === this.#settledVersion) return false;
    for (const batch of batches.all) if (this.#isUntried(batch)) return true;
    this.#settledBatches = batches;
    this.#settledVersion = batches.version;
    return false;
  }

  async prepare(batches: Batches, mode: MeshMode): Promise<void> {
    for (const batch of [...batches.all]) {
      const use = batch.material.custom;
      if (!use || !this.#isUntried(batch)) continue;
      const fault = await this.#faultOf(batch, use, mode);
      const verdicts = this.#verdicts.get(use.definition) ?? new Map<number, string | undefined>();
      this.#verdicts.set(use.definition, verdicts.set(batch.flags, fault));
    }
    this.createDraw = (batch, mode) => {
      const use = batch.material.custom;
      if (!use || this.#isUntried(batch)) return undefined;
      const fault = this.#verdicts.get(use.definition)?.get(batch.flags);
      if (fault) use.fail(fault);
      return fault ? undefined : this.#draw(batch, use, mode);
    };
  }

  #isUntried({ material: { custom }, flags }: Batch): boolean {
    return !!custom && !this.#verdicts.get(custom.definition)?.has(flags);
  }

  #draw(batch: Batch, use: MaterialUse, mode: MeshMode): CustomDraw {
    const program = programOf(use.definition, batch.flags);
    return new CustomDraw(this.#shared, batch, mode, this.#warn, program, use);
  }

  async #faultOf(batch: Batch, use: MaterialUse, mode: MeshMode): Promise<string | undefined> {
    if (!defines(use.definition.wgsl, 'paint')) {
      return 'it needs "fn paint(point: SurfacePoint, base: Surface) -> Surface".';
    }
    const { device, programs } = this.#shared;
    const { source } = programOf(use.definition, batch.flags);
    const trial = this.#draw(batch, use, mode);
    const [, options] = trial.describe(0, false);
    trial.destroy();
    try {
      await programs.load([source]);
      await device.checkPipeline({ ...options, shader: await device.loadShader(source) });
      return undefined;
    } catch (error) {
      return explain(error, source);
    }
  }
}
