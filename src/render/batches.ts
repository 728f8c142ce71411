import { Span } from '../math/box.ts';
import type { Geometry } from './geometry.ts';
import { IdPool } from './id-pool.ts';
import type { Material } from './material.ts';
import { EXTENDED, flagsOf } from './shader-flags.ts';

/** The instances that share a geometry and a material. */
export interface Batch {
  readonly geometry: Geometry;
  readonly material: Material;
  /** The camera lists its instances under twice this number, plus one if they are mirrored. */
  readonly index: number;
  /** What shadow maps list its instances under, or -1 if they cast no shadow. */
  readonly casterKey: number;
  readonly flags: number;
  /** The geometry's bounds. */
  readonly span: Span;
  size: number;
}

/** Whether the material's alpha can let light through. */
export function hasHoles({ alphaMode = 'opaque' }: Material): boolean {
  return alphaMode !== 'opaque';
}

/** Whether the material needs a shader that is not the renderer's own. */
export function isCustom({ custom, effect }: Material): boolean {
  return !!(custom ?? effect);
}

/** A scene's batches. Each lives as long as it has an instance. */
export class Batches {
  readonly all = new Set<Batch>();
  /** Changes when a batch comes or goes. */
  version = 0;
  /** How many need the extended shader. */
  extendedCount = 0;
  /** How many have a custom material or an effect. */
  customCount = 0;
  readonly #byGeometry = new Map<Geometry, { index: number; batches: Map<Material, Batch> }>();
  readonly #batchIds = new IdPool();
  readonly #geometryIds = new IdPool();

  join(geometry: Geometry, material: Material): Batch {
    let group = this.#byGeometry.get(geometry);
    if (!group) {
      group = { index: this.#geometryIds.take(), batches: new Map() };
      this.#byGeometry.set(geometry, group);
    }
    let batch = group.batches.get(material);
    if (!batch) {
      const index = this.#batchIds.take();
      const casts =
        geometry.topology === 'triangle-list' &&
        !material.shadowless &&
        (material.transmission?.factor ?? 0) <= 0.5;
      // Solid casters of one geometry share a draw, whatever their materials.
      const casterKey = hasHoles(material) ? index * 2 + 1 : group.index * 2;
      const flags = flagsOf(geometry, material);
      if (flags & EXTENDED) this.extendedCount++;
      if (isCustom(material)) this.customCount++;
      const span = new Span().set(geometry.bounds);
      batch = {
        geometry,
        material,
        index,
        flags,
        span,
        casterKey: casts ? casterKey : -1,
        size: 0,
      };
      group.batches.set(material, batch);
      this.all.add(batch);
      this.version++;
    }
    batch.size++;
    return batch;
  }

  leave(batch: Batch): void {
    const group = this.#byGeometry.get(batch.geometry);
    if (--batch.size > 0 || !group) return;
    this.all.delete(batch);
    if (batch.flags & EXTENDED) this.extendedCount--;
    if (isCustom(batch.material)) this.customCount--;
    this.#batchIds.release(batch.index);
    this.version++;
    group.batches.delete(batch.material);
    if (group.batches.size > 0) return;
    this.#byGeometry.delete(batch.geometry);
    this.#geometryIds.release(group.index);
  }
}
