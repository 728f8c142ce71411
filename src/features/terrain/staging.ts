import { Entities, HeldAsset, SceneAssets, ShownTransform } from '../../core.ts';
import { Removed, type SystemData } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';
import {
  addDrawable,
  type Drawable,
  type DrawContext,
  type Drawer,
  type Image,
  removeDrawable,
  type ShaderSource,
  Stage,
} from '../../render.ts';
import { Clipmap } from './clipmap.ts';
import { Cover, Relief, Terrain, type TerrainCover } from './components.ts';
import { PlacedGround } from './ground.ts';
import { shadersFor, TerrainDrawer, type TerrainState } from './terrain-drawer.ts';

export const read = { shown: ShownTransform, reliefs: Relief, covers: Cover, entities: Entities };
export const write = { terrains: Terrain, stage: Stage, assets: SceneAssets };
type Data = SystemData<typeof read, typeof write>;

class StagedTerrain implements Drawable {
  readonly name = 'terrain';
  state: TerrainState;
  readonly cover: TerrainCover | undefined;
  readonly shaders: readonly ShaderSource[];
  readonly bounds = new Float32Array(6);

  constructor(state: TerrainState, cover: TerrainCover | undefined) {
    this.state = state;
    this.cover = cover;
    this.shaders = shadersFor(cover);
  }

  createDrawer(gpu: DrawContext): Drawer {
    return new TerrainDrawer(gpu, this, this.cover);
  }
}

/** Keeps a drawable on the stage for each visible terrain. */
export class TerrainStaging {
  readonly #data: Data;
  readonly #staged = new Map<number, StagedTerrain>();
  readonly #textures = new Map<number, HeldAsset<Image>>();
  readonly #changes;
  readonly #otherChanges;

  constructor(data: Data) {
    this.#data = data;
    this.#changes = data.terrains.changes();
    this.#otherChanges = [data.reliefs, data.covers, data.shown].map((storage) =>
      storage.changesAmong(data.terrains),
    );
  }

  update(): void {
    const changes = this.#changes.read();
    for (let i = 0; i < changes.count; i++) {
      const index = changes.indices[i];
      if (changes.kinds[i] & Removed) {
        this.#textures.get(index)?.release();
        this.#textures.delete(index);
      }
      this.#restage(index);
    }
    for (let r = 0; r < this.#otherChanges.length; r++) {
      const { count, indices } = this.#otherChanges[r].read();
      for (let i = 0; i < count; i++) this.#restage(indices[i]);
    }
  }

  #restage(index: number): void {
    const { covers, stage } = this.#data;
    const state = this.#stateOf(index);
    const cover = covers.getByIndex(index);
    let staged = this.#staged.get(index);
    const fits = staged?.state.ground.heightmap === state?.ground.heightmap;
    if (staged && (!fits || staged.cover !== cover)) {
      removeDrawable(stage.scene, staged);
      this.#staged.delete(index);
      staged = undefined;
      stage.contentVersion++;
    }
    stage.scene.touch();
    if (!state) return;
    const before = staged?.state.ground.size;
    const isResized = state.ground.size.some(
      (extent, axis) => !before || Math.abs(extent - before[axis]) > extent * 1e-4,
    );
    if (isResized) stage.contentVersion++;
    if (!staged) {
      staged = new StagedTerrain(state, cover);
      this.#staged.set(index, staged);
      addDrawable(stage.scene, staged);
    }
    staged.state = state;
    staged.bounds.set(state.ground.bounds);
    staged.bounds[4] += cover?.thickness ?? 0;
  }

  #stateOf(index: number): TerrainState | undefined {
    const { terrains, reliefs, shown, assets, entities } = this.#data;
    const settings = terrains.getByIndex(index);
    if (!settings) return undefined;
    const texture =
      this.#textures.get(index) ??
      new HeldAsset<Image>(assets, 'image', () => terrains.markModified(index));
    this.#textures.set(index, texture);
    const image = texture.get(settings.texture, entities.entityAt(index));
    const relief = reliefs.getByIndex(index);
    if (!relief || !shown.containsIndex(index) || !shown.columns.visible[index]) return undefined;
    const ground = new PlacedGround(relief, shown.columns.matrix, index * AFFINE);
    if (!ground.isUsable) return undefined;
    const { columns, rows } = ground.heightmap;
    const clipmap = new Clipmap(columns, rows, ground.size[0], ground.size[2]);
    return { ground, clipmap, settings, image };
  }
}
