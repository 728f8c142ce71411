import {
  type AssetHandle,
  defineSystem,
  Entities,
  SceneAssets,
  ShownTransform,
} from '../../core.ts';
import { Removed, type SystemData } from '../../ecs/index.ts';
import { identityAffine, withRoom } from '../../math/index.ts';
import {
  Followers,
  type Geometry,
  type Image,
  type Material,
  shapeGeometry,
  Stage,
} from '../../render.ts';
import { MaterialOverride } from '../materials/components.ts';
import { Mesh } from './components.ts';
import { MaterialPool } from './materials.ts';

const read = { shown: ShownTransform, entities: Entities, overrides: MaterialOverride };
const write = { meshes: Mesh, stage: Stage, assets: SceneAssets };
type Data = SystemData<typeof read, typeof write>;

const OFF_STAGE = -1;
const stretch = identityAffine();

class StagedMesh {
  geometry: Geometry | undefined;
  material: Material | undefined;
  /** What it is drawn with: `material`, under any override. */
  overridden: Material | undefined;
  textureUrl = '';
  texture: AssetHandle<Image> | undefined;
}

/** Keeps an instance on the stage for each visible mesh. */
class MeshStaging {
  readonly #data: Data;
  readonly #materials = new MaterialPool();
  readonly #staged: (StagedMesh | undefined)[] = [];
  /** By entity: its instance, and the size that it was last drawn at. */
  #instances = new Int32Array(0);
  #sizes = new Float32Array(0);
  readonly #meshChanges;
  readonly #overrideChanges;
  readonly #followers;

  constructor(data: Data) {
    this.#data = data;
    this.#meshChanges = data.meshes.changes();
    this.#overrideChanges = data.overrides.changes();
    this.#followers = new Followers(data.stage.scene, data.shown, data.meshes, (index) => {
      if (this.#staged[index]) this.#place(index);
    });
  }

  update(): void {
    const changes = this.#meshChanges.read();
    for (let i = 0; i < changes.count; i++) {
      const index = changes.indices[i];
      if (changes.kinds[i] & Removed) this.#forget(index);
      if (this.#data.meshes.containsIndex(index)) this.#restyle(index);
    }
    const overridden = this.#overrideChanges.read();
    for (let i = 0; i < overridden.count; i++) {
      if (this.#staged[overridden.indices[i]]) this.#restyle(overridden.indices[i]);
    }
    this.#followers.update();
  }

  #forget(index: number): void {
    const mesh = this.#staged[index];
    if (!mesh) return;
    this.#takeOff(index);
    if (mesh.material) this.#materials.release(mesh.material);
    if (mesh.texture) this.#data.assets.release(mesh.texture);
    this.#staged[index] = undefined;
  }

  #restyle(index: number): void {
    const { meshes, overrides, stage } = this.#data;
    const { shape, size, color, opacity, emissive, textureRepeat, ...rest } = meshes.columns;
    while (this.#staged.length <= index) this.#staged.push(undefined);
    const mesh = (this.#staged[index] ??= new StagedMesh());
    this.#instances = withRoom(this.#instances, index + 1, OFF_STAGE);
    const sizes = (this.#sizes = withRoom(this.#sizes, this.#instances.length * 3));
    const isPlane = shape[index] === 'plane';
    const [x, y, z] = [size[index * 3], isPlane ? 1 : size[index * 3 + 1], size[index * 3 + 2]];
    if ([x, y, z].some((side, axis) => Math.fround(side) !== sizes[index * 3 + axis]))
      stage.contentVersion++;
    sizes.set([x, y, z], index * 3);
    const geometry = shapeGeometry(shape[index], Math.max(x, z), y);
    const material = this.#materials.acquire(
      {
        roughness: rest.roughness[index],
        metalness: rest.metalness[index],
        emissive: [emissive[index * 4], emissive[index * 4 + 1], emissive[index * 4 + 2]],
        unlit: rest.unlit[index],
        blended: opacity[index] * color[index * 4 + 3] < 1,
        doubleSided: isPlane,
        repeat: [textureRepeat[index * 2], textureRepeat[index * 2 + 1]],
      },
      this.#imageOf(mesh, index),
    );
    if (mesh.material) this.#materials.release(mesh.material);
    const overridden = overrides.getByIndex(index)?.apply(material) ?? material;
    if (geometry !== mesh.geometry || overridden !== mesh.overridden) this.#takeOff(index);
    mesh.geometry = geometry;
    mesh.material = material;
    mesh.overridden = overridden;
    if (this.#instances[index] !== OFF_STAGE) this.#paint(index);
    this.#place(index);
  }

  #imageOf(mesh: StagedMesh, index: number): Image | undefined {
    const { meshes, assets, entities } = this.#data;
    const url = meshes.columns.texture[index];
    if (url !== mesh.textureUrl) {
      if (mesh.texture) assets.release(mesh.texture);
      mesh.textureUrl = url;
      mesh.texture = url
        ? assets.request('image', url, entities.entityAt(index), () => meshes.markModified(index))
        : undefined;
    }
    return mesh.texture && assets.get(mesh.texture);
  }

  #paint(index: number): void {
    const { color, opacity } = this.#data.meshes.columns;
    const at = index * 4;
    const alpha = color[at + 3] * opacity[index];
    this.#data.stage.scene.setColor(
      this.#instances[index],
      color[at],
      color[at + 1],
      color[at + 2],
      alpha,
    );
  }

  #place(index: number): void {
    const { shown, stage } = this.#data;
    const { geometry, overridden } = this.#staged[index] ?? {};
    const instances = this.#instances;
    if (!geometry || !overridden || !shown.containsIndex(index) || !shown.columns.visible[index])
      return this.#takeOff(index);
    if (instances[index] === OFF_STAGE) {
      instances[index] = stage.scene.add(geometry, overridden, index);
      stage.contentVersion++;
      this.#paint(index);
    }
    for (let axis = 0; axis < 3; axis++) stretch[axis * 4] = this.#sizes[index * 3 + axis];
    this.#followers.release(index);
    this.#followers.add(index, instances[index], stretch);
  }

  #takeOff(index: number): void {
    if (this.#instances[index] === OFF_STAGE) return;
    this.#followers.release(index);
    this.#data.stage.scene.remove(this.#instances[index]);
    this.#data.stage.contentVersion++;
    this.#instances[index] = OFF_STAGE;
  }
}

defineSystem({
  name: 'mesh',
  phase: 'draw',
  when: [Mesh],
  before: ['camera'],
  read,
  write,
  setup: (data) => new MeshStaging(data),
  run: (_, staging) => staging.update(),
});
