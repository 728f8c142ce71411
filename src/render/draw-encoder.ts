import type { Pass } from '../gpu/device.ts';
import type { Pipeline } from '../gpu/pipeline.ts';
import type { Bindings, GpuBuffer } from '../gpu/resources.ts';
import type { GpuGeometry } from './gpu-geometry.ts';
import { EFFECT_GROUP, INSTANCE_SLOT, MATERIAL_GROUP, MORPH_GROUP, VIEW_GROUP } from './layouts.ts';

export type DrawnGeometry = Pick<GpuGeometry, 'morphBindings' | 'bind' | 'draw'>;

/** Issues instanced draws, and leaves out the state that is set already. */
export class DrawEncoder {
  #pass: Pass | undefined;
  #pipeline: Pipeline | undefined;
  #morphs: Bindings | undefined;
  #material: Bindings | undefined;
  #geometry: DrawnGeometry | undefined;

  begin(pass: Pass, view: Bindings): void {
    this.#pass = pass;
    this.forgetState();
    pass.setBindings(VIEW_GROUP, view);
  }

  /** Call it after anything else has drawn in the pass. */
  forgetState(): void {
    this.#pipeline = this.#morphs = this.#material = this.#geometry = undefined;
  }

  draw(
    pipeline: Pipeline,
    geometry: DrawnGeometry,
    material: Bindings | undefined,
    ids: GpuBuffer,
    first: number,
    count: number,
    effect?: Bindings,
  ): void {
    const pass = this.#pass;
    if (!pass) return;
    if (pipeline !== this.#pipeline) pass.setPipeline((this.#pipeline = pipeline));
    if (geometry.morphBindings !== this.#morphs)
      pass.setBindings(MORPH_GROUP, (this.#morphs = geometry.morphBindings));
    if (material && material !== this.#material)
      pass.setBindings(MATERIAL_GROUP, (this.#material = material));
    if (effect) pass.setBindings(EFFECT_GROUP, effect);
    if (geometry !== this.#geometry) (this.#geometry = geometry).bind(pass);
    pass.setVertexBuffer(INSTANCE_SLOT, ids, first * 4);
    geometry.draw(pass, count);
  }
}
