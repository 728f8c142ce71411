import type { Texture } from '../gpu/resources.ts';
import { type Batch, isCustom } from './batches.ts';
import { DrawEncoder } from './draw-encoder.ts';
import { Draw, type MeshMode } from './draw.ts';
import type { Drawers } from './drawers.ts';
import type { BindingSlots, Warn } from './gpu-helpers.ts';
import { GpuVisibility } from './gpu-visibility.ts';
import { FIRST_TABLE_BINDING } from './layouts.ts';
import type { RenderScene } from './scene.ts';
import { EXTENDED } from './shader-flags.ts';
import type { SharedResources } from './shared-resources.ts';
import { TableTexture } from './table-texture.ts';

/** One renderer's copy of a scene's instances. */
export class GpuScene {
  readonly shared: SharedResources;
  readonly scene: RenderScene;
  readonly encoder = new DrawEncoder();
  readonly visible: GpuVisibility;
  /** Each array of shadow maps, and how many of its layers this frame uses. */
  readonly shadowMaps: { readonly texture: Texture; inUse: number }[] = [];
  /** Present once the scene has had a drawable. */
  drawers: Drawers | undefined;
  /** By the index of their batch. A batch whose shader is still loading has none. */
  draws: (Draw | undefined)[] = [];
  /** In the order that changes the least state. */
  opaque: Draw[] = [];
  sorted: Draw[] = [];
  readonly #warn: Warn;
  readonly #tables: TableTexture[];
  #batchVersion = -1;
  #mode: MeshMode | undefined;

  constructor(shared: SharedResources, scene: RenderScene, warn: Warn) {
    const { instances, poses } = scene;
    this.shared = shared;
    this.scene = scene;
    this.#warn = warn;
    this.visible = new GpuVisibility(shared.device, instances, 'drawKeys');
    this.#tables = [instances.matrices, instances.traits, poses.table].map(
      (table) => new TableTexture(shared.device, table),
    );
  }

  /** Takes the scene's changes, and uploads them. */
  update(mode: MeshMode): void {
    const { instances, poses } = this.scene;
    instances.commit();
    for (let i = 0; i < this.shadowMaps.length; i++) this.shadowMaps[i].inUse = 0;
    this.drawers ??= this.scene.drawables?.createDrawers(this.shared, this.#warn);
    this.drawers?.follow(mode);
    poses.table.changes.close();
    for (let i = 0; i < this.#tables.length; i++) this.#tables[i].update();
    if (this.#batchVersion === instances.batches.version && this.#mode === mode) return;
    this.#batchVersion = instances.batches.version;
    this.#updateDraws(instances.batches.all, mode);
    this.#mode = mode;
  }

  bindTables(slots: BindingSlots): void {
    for (let i = 0; i < this.#tables.length; i++)
      slots.set(FIRST_TABLE_BINDING + i, this.#tables[i].texture);
  }

  drawOf(id: number): Draw | undefined {
    const batch = this.scene.instances.batchOf[id];
    return batch && this.draws[batch.index];
  }

  /** Builds the pipelines of every instance, in view or not. */
  buildPipelines(mode: MeshMode, shadows: boolean): void {
    this.drawers?.buildPipelines(shadows);
    for (const key of new Set(this.scene.instances.drawKeys)) {
      const draw = this.draws[key >> 1];
      draw?.pipeline(mode, key & 1);
      if (draw?.backsFirst) draw.pipeline(mode, key & 1, true);
      if (shadows && draw && draw.batch.casterKey >= 0) draw.casterPipeline();
    }
    // The batches of `prepareEffect` wait empty.
    for (const draw of this.draws) if (draw?.batch.material.effect) draw.pipeline(mode, 0);
  }

  drawOpaque(mode: MeshMode): void {
    const { opaque, visible, encoder } = this;
    for (let i = 0; i < opaque.length; i++) {
      const draw = opaque[i];
      for (let mirrored = 0; mirrored < 2; mirrored++) {
        const key = draw.batch.index * 2 + mirrored;
        const count = visible.countOf(key);
        if (count === 0) continue;
        encoder.draw(
          draw.pipeline(mode, mirrored),
          draw.geometry,
          draw.material,
          visible.buffer(key),
          0,
          count,
          draw.effect,
        );
      }
    }
  }

  destroy(): void {
    for (const each of [...this.draws, ...this.#tables, this.visible, this.drawers])
      each?.destroy();
  }

  #createDraw(batch: Batch, mode: MeshMode): Draw | undefined {
    if (mode.createDraw && isCustom(batch.material)) return mode.createDraw(batch, mode);
    // An effect may be there to hide the instance, which therefore waits for it.
    return batch.material.effect ? undefined : new Draw(this.shared, batch, mode, this.#warn);
  }

  #updateDraws(batches: ReadonlySet<Batch>, mode: MeshMode): void {
    const previous = this.draws;
    const draws: Draw[] = [];
    for (const batch of batches) {
      if (batch.flags & EXTENDED && !mode.extras) continue;
      const kept = previous[batch.index];
      const isCurrent = !isCustom(batch.material) || mode.createDraw === this.#mode?.createDraw;
      const draw = kept?.batch === batch && isCurrent ? kept : this.#createDraw(batch, mode);
      if (draw) draws[batch.index] = draw;
    }
    // Only now, so that what the old and the new draws share is not uploaded again.
    for (const draw of previous) if (draw && draws[draw.batch.index] !== draw) draw.destroy();
    // Caster keys group the draws by geometry, which takes the most calls to switch.
    const order = (a: Draw, b: Draw): number =>
      a.batch.flags - b.batch.flags || a.batch.casterKey - b.batch.casterKey;
    this.draws = draws;
    this.opaque = draws.filter((draw) => !draw.sorted).sort(order);
    this.sorted = draws.filter((draw) => draw.sorted);
  }
}
