import type { Device } from '../../gpu/device.ts';
import type { GpuBuffer } from '../../gpu/resources.ts';
import type { DrawnGeometry } from '../draw-encoder.ts';
import type { Draw } from '../draw.ts';
import type { Geometry } from '../geometry.ts';
import type { GpuGeometry } from '../gpu-geometry.ts';
import { bufferOf } from '../gpu-helpers.ts';

/** Two indices for each side of each triangle. */
function edgesOf({ indices, positions }: Geometry): Uint32Array {
  const corners = Math.floor((indices?.length ?? positions.length / 3) / 3) * 3;
  return new Uint32Array(corners * 2).map((_, i) => {
    const side = i >> 1;
    const corner = side - (side % 3) + ((side + (i & 1)) % 3);
    return indices ? indices[corner] : corner;
  });
}

/** Geometries as the sides of their triangles. They keep their vertices, and so their poses. */
export class Edges {
  readonly #device: Device;
  readonly #lines = new Map<GpuGeometry, DrawnGeometry & { readonly indices: GpuBuffer }>();
  #draws: readonly (Draw | undefined)[] = [];

  constructor(device: Device) {
    this.#device = device;
  }

  of(draw: Draw): DrawnGeometry {
    return this.#lines.get(draw.geometry) ?? this.#create(draw);
  }

  /** Frees the lines of the geometries that have left the scene. */
  keepOnly(draws: readonly (Draw | undefined)[]): void {
    if (draws === this.#draws) return;
    this.#draws = draws;
    const used = new Set(draws.map((draw) => draw?.geometry));
    for (const [geometry, { indices }] of this.#lines) {
      if (used.has(geometry)) continue;
      indices.destroy();
      this.#lines.delete(geometry);
    }
  }

  destroy(): void {
    this.keepOnly([]);
  }

  #create({ geometry, batch }: Draw): DrawnGeometry {
    const edges = edgesOf(batch.geometry);
    const count = edges.length;
    const indices = bufferOf(this.#device, 'index', edges);
    const lines: DrawnGeometry = {
      morphBindings: geometry.morphBindings,
      bind(pass) {
        geometry.bind(pass);
        pass.setIndexBuffer(indices, 'uint32');
      },
      draw: (pass, instanceCount) => pass.drawIndexed(count, instanceCount),
    };
    this.#lines.set(geometry, { ...lines, indices });
    return lines;
  }
}
