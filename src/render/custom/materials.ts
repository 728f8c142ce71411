// Loaded when a scene has a material that `defineMaterial` made, or an effect on a mesh.
import meshSource from '../../../shaders/mesh-extended.wgsl';
import { ShaderError, type ShaderSource } from '../../gpu/pipeline.ts';
import type { Batch, Batches } from '../batches.ts';
import { completeShader } from '../complete-shader.ts';
import { Draw, type MeshMode } from '../draw.ts';
import type { Warn } from '../gpu-helpers.ts';
import type { MaterialUse, MeshEffect } from '../material.ts';
import type { SharedResources } from '../shared-resources.ts';
import { CustomDraw, type Customization } from './custom-draw.ts';
import { type MaterialProgram, materialProgram } from './material-program.ts';
import { defines, explain } from './user-shader.ts';

const PAINT = 'fn paint(point: SurfacePoint, base: Surface) -> Surface';
const APPLY_EFFECT =
  'fn applyEffect(light: vec3f, point: SurfacePoint, pixel: vec2f, amount: f32) -> vec3f';

/**
 * Tries custom materials and effects on one device. A mesh looks ordinary until its material has
 * passed, and is missing until its effect has been tried.
 */
export class CustomMaterials {
  /** Replaced whenever it has more to give. */
  createDraw: MeshMode['createDraw'];
  readonly #shared: SharedResources;
  readonly #warn: Warn;
  /** The shader of each effect that has been tried, or nothing if it failed. */
  readonly #effects = new Map<MeshEffect, ShaderSource | undefined>();
  /** By shader flags: nothing for a material that works, or else what is wrong with it. */
  readonly #verdicts = new Map<MaterialProgram, Map<number, string | undefined>>();
  #settledBatches: Batches | undefined;
  #settledVersion = -1;

  constructor(shared: SharedResources, warn: Warn) {
    this.#shared = shared;
    this.#warn = warn;
  }

  needsPreparing(batches: Batches): boolean {
    if (batches === this.#settledBatches && batches.version === this.#settledVersion) return false;
    for (const batch of batches.all) {
      if (this.#awaitsEffect(batch) || this.#awaitsMaterial(batch)) return true;
    }
    this.#settledBatches = batches;
    this.#settledVersion = batches.version;
    return false;
  }

  async prepare(batches: Batches, mode: MeshMode): Promise<void> {
    for (const batch of [...batches.all]) {
      const { custom, effect } = batch.material;
      if (effect && this.#awaitsEffect(batch)) await this.#tryEffect(batch, effect, mode);
      if (custom && this.#awaitsMaterial(batch)) await this.#tryMaterial(batch, custom, mode);
    }
    this.createDraw = (batch, current) => this.#createDraw(batch, current);
  }

  #awaitsEffect({ material: { effect } }: Batch): boolean {
    return !!effect && !this.#effects.has(effect);
  }

  #awaitsMaterial(batch: Batch): boolean {
    const { custom } = batch.material;
    return !!custom && !this.#verdicts.get(this.#programOf(batch, custom))?.has(batch.flags);
  }

  /** The batch's effect, if it has one that works. */
  #effectOf({ material: { effect } }: Batch): Customization | undefined {
    const source = effect && this.#effects.get(effect);
    return source && { source, effect };
  }

  #programOf(batch: Batch, { definition }: MaterialUse): MaterialProgram {
    return materialProgram(definition, this.#effectOf(batch)?.source ?? meshSource, batch.flags);
  }

  #withMaterial(batch: Batch, use: MaterialUse): Customization {
    const program = this.#programOf(batch, use);
    return { ...this.#effectOf(batch), source: program.source, material: { use, program } };
  }

  #createDraw(batch: Batch, mode: MeshMode): Draw | undefined {
    if (this.#awaitsEffect(batch)) return undefined;
    const use = batch.material.custom;
    let custom = this.#effectOf(batch);
    if (use && !this.#awaitsMaterial(batch)) {
      const fault = this.#verdicts.get(this.#programOf(batch, use))?.get(batch.flags);
      if (fault) use.fail(fault);
      else custom = this.#withMaterial(batch, use);
    }
    return custom
      ? new CustomDraw(this.#shared, batch, mode, this.#warn, custom)
      : new Draw(this.#shared, batch, mode, this.#warn);
  }

  async #tryEffect(batch: Batch, effect: MeshEffect, mode: MeshMode): Promise<void> {
    let source: ShaderSource | undefined;
    try {
      source = await completeShader(effect.shader, effect.name);
      if (!defines(source.wgsl, 'applyEffect') || !defines(source.wgsl, 'surfaceAt')) {
        throw new ShaderError(`it needs "#include <mesh>" and "${APPLY_EFFECT}".`);
      }
      await this.#compile(batch, mode, { source, effect });
      this.#effects.set(effect, source);
    } catch (error) {
      this.#warn('effect-failed', `The effect "${effect.name}" is off: ${explain(error, source)}`);
      this.#effects.set(effect, undefined);
    }
  }

  async #tryMaterial(batch: Batch, use: MaterialUse, mode: MeshMode): Promise<void> {
    const program = this.#programOf(batch, use);
    let fault: string | undefined;
    try {
      if (!defines(use.definition.wgsl, 'paint')) throw new ShaderError(`it needs "${PAINT}".`);
      await this.#compile(batch, mode, this.#withMaterial(batch, use));
    } catch (error) {
      fault = explain(error, program.source);
    }
    const verdicts = this.#verdicts.get(program) ?? new Map<number, string | undefined>();
    this.#verdicts.set(program, verdicts.set(batch.flags, fault));
  }

  /** Rejects if the batch could not be drawn that way. */
  async #compile(batch: Batch, mode: MeshMode, custom: Customization): Promise<void> {
    const { device, programs } = this.#shared;
    const { source } = custom;
    // The build has checked the shaders that it translated.
    if (source.glsl) return programs.load([source]);
    const trial = new CustomDraw(this.#shared, batch, mode, this.#warn, custom);
    const [, options] = trial.describe(0, false);
    trial.destroy();
    await programs.load([source]);
    await device.checkPipeline({ ...options, shader: await device.loadShader(source) });
  }
}
