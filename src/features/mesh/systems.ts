import { images } from '../../assets/caches.ts';
import { Entities, Modified, Removed, type SystemData } from '../../ecs/index.ts';
import type { Geometry } from '../../render/geometry.ts';
import type { Image, Material } from '../../render/material.ts';
import { shapeGeometry } from '../../render/shapes.ts';
import { AFFINE } from '../../runtime/affine.ts';
import { defineSystem } from '../../runtime/define-system.ts';
import { type AssetHandle, Assets } from '../../runtime/scene-assets.ts';
import { Stage } from '../../runtime/stage.ts';
import { Coating } from '../materials/components.ts';
import { ShownTransform } from '../transform/components.ts';
import { Mesh } from './components.ts';
import { MaterialPool } from './materials.ts';

const read = { shown: ShownTransform, entities: Entities, coatings: Coating };
const write = { meshes: Mesh, stage: Stage, assets: Assets };
type Data = SystemData<typeof read, typeof write>;

const OFF_STAGE = -1;

class StagedMesh {
  instance = OFF_STAGE;
  geometry: Geometry | undefined;
  material: Material | undefined;
  /** What it is drawn with: `material`, under any coating. */
  coated: Material | undefined;
  textureUrl = '';
  texture: AssetHandle<Image> | undefined;
  /** The size that it was last drawn at. */
  x = 0.5;
  y = 0.5;
  z = 0.5;
}

/** Keeps an instance on the stage for each visible mesh. */
class MeshStaging {
  readonly #data: Data;
  readonly #materials = new MaterialPool();
  readonly #staged: (StagedMesh | undefined)[] = [];
  readonly #meshChanges;
  readonly #coatChanges;
  readonly #moves;

  constructor(data: Data) {
    this.#data = data;
    this.#meshChanges = data.meshes.changes();
    this.#coatChanges = data.coatings.changes();
    this.#moves = data.shown.changes();
  }

  update(): void {
    const changes = this.#meshChanges.read();
    for (let i = 0; i < changes.count; i++) {
      const index = changes.indices[i];
      if (changes.kinds[i] & Removed) this.#forget(index);
      if (this.#data.meshes.containsIndex(index)) this.#restyle(index);
    }
    const coated = this.#coatChanges.read();
    for (let i = 0; i < coated.count; i++) {
      if (this.#staged[coated.indices[i]]) this.#restyle(coated.indices[i]);
    }
    const { count, indices, kinds } = this.#moves.read();
    const staged = this.#staged;
    const { shown, stage } = this.#data;
    const { matrix: places, visible } = shown.columns;
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const mesh = staged[index];
      if (!mesh) continue;
      // One that has only moved needs no more than its matrix.
      const staysOn = mesh.instance !== OFF_STAGE && kinds[i] === Modified && visible[index] === 1;
      if (staysOn) stage.scene.setScaledMatrix(mesh.instance, places, index * AFFINE, mesh);
      else this.#place(mesh, index);
    }
  }

  #forget(index: number): void {
    const mesh = this.#staged[index];
    if (!mesh) return;
    this.#takeOff(mesh);
    if (mesh.material) this.#materials.release(mesh.material);
    if (mesh.texture) this.#data.assets.release(mesh.texture);
    this.#staged[index] = undefined;
  }

  #restyle(index: number): void {
    const { meshes, coatings, stage } = this.#data;
    const { shape, size, color, opacity, emissive, textureRepeat, ...rest } = meshes.columns;
    while (this.#staged.length <= index) this.#staged.push(undefined);
    const mesh = (this.#staged[index] ??= new StagedMesh());
    const isPlane = shape[index] === 'plane';
    const [x, y, z] = [size[index * 3], isPlane ? 1 : size[index * 3 + 1], size[index * 3 + 2]];
    if (x !== mesh.x || y !== mesh.y || z !== mesh.z) stage.contentVersion++;
    Object.assign(mesh, { x, y, z });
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
    const coated = coatings.getByIndex(index)?.over(material) ?? material;
    if (geometry !== mesh.geometry || coated !== mesh.coated) this.#takeOff(mesh);
    mesh.geometry = geometry;
    mesh.material = material;
    mesh.coated = coated;
    if (mesh.instance !== OFF_STAGE) this.#paint(mesh, index);
    this.#place(mesh, index);
  }

  #imageOf(mesh: StagedMesh, index: number): Image | undefined {
    const { meshes, assets, entities } = this.#data;
    const url = meshes.columns.texture[index];
    if (url !== mesh.textureUrl) {
      if (mesh.texture) assets.release(mesh.texture);
      mesh.textureUrl = url;
      mesh.texture = url
        ? assets.request(images, url, entities.entityAt(index), () => meshes.markModified(index))
        : undefined;
    }
    return mesh.texture && assets.get(mesh.texture);
  }

  #paint(mesh: StagedMesh, index: number): void {
    const { color, opacity } = this.#data.meshes.columns;
    const at = index * 4;
    const alpha = color[at + 3] * opacity[index];
    this.#data.stage.scene.setColor(mesh.instance, color[at], color[at + 1], color[at + 2], alpha);
  }

  #place(mesh: StagedMesh, index: number): void {
    const { shown, stage } = this.#data;
    if (!shown.containsIndex(index) || !shown.columns.visible[index]) return this.#takeOff(mesh);
    if (mesh.instance === OFF_STAGE && mesh.geometry && mesh.coated) {
      mesh.instance = stage.scene.add(mesh.geometry, mesh.coated, index);
      stage.contentVersion++;
      this.#paint(mesh, index);
    }
    stage.scene.setScaledMatrix(mesh.instance, shown.columns.matrix, index * AFFINE, mesh);
  }

  #takeOff(mesh: StagedMesh): void {
    if (mesh.instance === OFF_STAGE) return;
    this.#data.stage.scene.remove(mesh.instance);
    this.#data.stage.contentVersion++;
    mesh.instance = OFF_STAGE;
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
