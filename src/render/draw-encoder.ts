import type { Pass } from '../gpu/device.ts';
import type { Pipeline } from '../gpu/pipeline.ts';
import type { Bindings, GpuBuffer } from '../gpu/resources.ts';
import type { GpuGeometry } from './gpu-geometry.ts';

/** Issues instanced draws, and leaves out the state that is set already. */
export class DrawEncoder {
  #pass: Pass | undefined;
  #pipeline: Pipeline | undefined;
  #morphs: Bindings | undefined;
  #material: Bindings | undefined;
  #geometry: GpuGeometry | undefined;

  /** Call again after anything else has drawn in the pass. */
  begin(pass: Pass, view: Bindings): void {
    this.#pass = pass;
    this.#pipeline = this.#morphs = this.#material = this.#geometry = undefined;
    pass.setBindings(0, view);
  }

  draw(
    pipeline: Pipeline,
    geometry: GpuGeometry,
    material: Bindings | undefined,
    ids: GpuBuffer,
    first: number,
    count: number,
  ): void {
    const pass = this.#pass;
    if (!pass) return;
    if (pipeline !== this.#pipeline) pass.setPipeline((this.#pipeline = pipeline));
    if (geometry.morphBindings !== this.#morphs)
      pass.setBindings(1, (this.#morphs = geometry.morphBindings));
    if (material && material !== this.#material) pass.setBindings(2, (this.#material = material));
    if (geometry !== this.#geometry) (this.#geometry = geometry).bind(pass);
    pass.setVertexBuffer(0, ids, first * 4);
    geometry.draw(pass, count);
  }
}
