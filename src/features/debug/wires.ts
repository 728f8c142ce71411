import {
  type Bindings,
  bufferOf,
  type Draw,
  type Geometry,
  type GpuBuffer,
  type GpuScene,
  type Pass,
  type Pipeline,
} from '../../render.ts';
import { DebugMeshes } from './debug-meshes.ts';

/** Two indices for each side of each triangle. */
function edgesOf({ indices, positions }: Geometry): Uint32Array {
  const corners = Math.floor((indices?.length ?? positions.length / 3) / 3) * 3;
  return new Uint32Array(corners * 2).map((_, i) => {
    const side = i >> 1;
    const corner = side - (side % 3) + ((side + (i & 1)) % 3);
    return indices ? indices[corner] : corner;
  });
}

/** Draws the sides of triangles, from the same vertices, so that they are skinned and morphed. */
export class Wires extends DebugMeshes {
  readonly #edges = new Map<Geometry, GpuBuffer>();
  #draws: GpuScene['draws'] | undefined;

  override destroy(): void {
    super.destroy();
    for (const edges of this.#edges.values()) edges.destroy();
  }

  protected override encode(pass: Pass, bindings: Bindings): void {
    const draws = this.frame.gpuScene?.draws;
    if (draws !== this.#draws) this.#keepOnly(new Set(draws?.map((draw) => draw?.batch.geometry)));
    this.#draws = draws;
    super.encode(pass, bindings);
  }

  protected override drawList(
    { cameraView: view }: GpuScene,
    key: number,
    { geometry, batch }: Draw,
    pipeline: Pipeline,
    material: Bindings | undefined,
    pass: Pass,
  ): void {
    let edges = this.#edges.get(batch.geometry);
    if (!edges) {
      edges = bufferOf(this.frame.device, 'index', edgesOf(batch.geometry));
      this.#edges.set(batch.geometry, edges);
    }
    const ids = view.buffer(key);
    pass.setPipeline(pipeline);
    pass.setBindings(1, geometry.morphBindings);
    if (material) pass.setBindings(2, material);
    geometry.bind(pass);
    pass.setVertexBuffer(0, ids);
    pass.setIndexBuffer(edges, 'uint32');
    pass.drawIndexed(edges.byteLength / 4, view.countOf(key));
  }

  #keepOnly(used: ReadonlySet<Geometry | undefined>): void {
    for (const [geometry, edges] of this.#edges) {
      if (used.has(geometry)) continue;
      edges.destroy();
      this.#edges.delete(geometry);
    }
  }
}
