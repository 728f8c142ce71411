import {
  Diagnostics,
  Entities,
  FLAT,
  type Heightmap,
  HeldAsset,
  SceneAssets,
  WorldTransform,
} from '../../core.ts';
import { Removed, type SystemData } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';
import { HeightfieldCollider } from '../physics/components.ts';
import { Ground, Relief, Terrain } from './components.ts';
import { PlacedGround } from './ground.ts';

export const read = { worlds: WorldTransform, entities: Entities, diagnostics: Diagnostics };
export const write = {
  terrains: Terrain,
  reliefs: Relief,
  grounds: Ground,
  colliders: HeightfieldCollider,
  assets: SceneAssets,
};
type Data = SystemData<typeof read, typeof write>;

interface Tracked {
  readonly file: HeldAsset<Heightmap>;
  /** The world matrix of its `Ground`. */
  readonly matrix: Float32Array;
}

/** Loads each terrain's samples, and keeps its `Relief` and `Ground` up to date. */
export class Grounds {
  readonly #data: Data;
  readonly #tracked = new Map<number, Tracked>();
  readonly #changes;
  readonly #moves;

  constructor(data: Data) {
    this.#data = data;
    this.#changes = data.terrains.changes();
    this.#moves = data.worlds.changes();
  }

  update(): void {
    const { terrains } = this.#data;
    const changes = this.#changes.read();
    for (let i = 0; i < changes.count; i++) {
      const index = changes.indices[i];
      if (changes.kinds[i] & Removed) this.#forget(index);
      this.#reshape(index);
      this.#updateCollider(index);
    }
    const { count, indices } = this.#moves.read();
    for (let i = 0; i < count; i++) {
      if (terrains.containsIndex(indices[i])) this.#place(indices[i], false);
    }
  }

  #forget(index: number): void {
    const { reliefs, grounds, entities } = this.#data;
    this.#tracked.get(index)?.file.release();
    this.#tracked.delete(index);
    if (reliefs.containsIndex(index)) reliefs.remove(entities.entityAt(index));
    if (grounds.containsIndex(index)) grounds.remove(entities.entityAt(index));
  }

  #reshape(index: number): void {
    const { terrains, reliefs, grounds, entities, assets, diagnostics } = this.#data;
    const terrain = terrains.getByIndex(index);
    if (!terrain) return;
    const { src, size } = terrain;
    const entity = entities.entityAt(index);
    const tracked = this.#tracked.get(index) ?? {
      file: new HeldAsset(assets, 'heightmap', () => terrains.markModified(index)),
      matrix: new Float32Array(AFFINE),
    };
    this.#tracked.set(index, tracked);
    const heightmap = tracked.file.get(src, entity) ?? (src ? undefined : FLAT);
    const old = reliefs.get(entity);
    if (!heightmap) {
      reliefs.remove(entity);
      grounds.remove(entity);
    } else if (heightmap !== old?.heightmap || size.some((value, i) => value !== old.size[i])) {
      if (heightmap.repaired > 0) {
        const message = `${heightmap.repaired} of the samples in ${src} are NaN, infinite or absurdly large, so they take their neighbours' heights.`;
        diagnostics.warn({ code: 'heightmap-repaired', message, url: src }, entity);
      }
      reliefs.insert(entity, { heightmap, size: [...size] });
      this.#place(index, true);
    }
  }

  #updateCollider(index: number): void {
    const { terrains, reliefs, colliders, entities } = this.#data;
    const entity = entities.entityAt(index);
    const shape = reliefs.get(entity) ?? null;
    if (!terrains.contains(entity)) colliders.remove(entity);
    else if (colliders.get(entity) !== shape) colliders.insert(entity, shape);
  }

  #place(index: number, isReshaped: boolean): void {
    const { worlds, reliefs, grounds, entities } = this.#data;
    const relief = reliefs.getByIndex(index);
    const matrix = this.#tracked.get(index)?.matrix;
    if (!relief || !matrix || !worlds.containsIndex(index)) return;
    const now = worlds.columns.matrix.subarray(index * AFFINE, (index + 1) * AFFINE);
    if (!isReshaped && now.every((value, i) => value === matrix[i])) return;
    matrix.set(now);
    const ground = new PlacedGround(relief, matrix, 0);
    if (ground.isUsable) grounds.insert(entities.entityAt(index), ground);
    else grounds.remove(entities.entityAt(index));
  }
}
