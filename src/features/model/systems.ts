import { models } from '../../assets/caches.ts';
import type { Model as ModelAsset } from '../../assets/model.ts';
import { Entities, Removed } from '../../ecs/index.ts';
import { AFFINE, composeAffine, identityAffine, multiplyAffine } from '../../runtime/affine.ts';
import { defineSystem } from '../../runtime/define-system.ts';
import { type AssetHandle, Assets } from '../../runtime/scene-assets.ts';
import { Stage } from '../../runtime/stage.ts';
import { ShownTransform } from '../transform/components.ts';
import { LoadedModel, Model, type ModelPart } from './components.ts';

function partsOf(asset: ModelAsset): ModelPart[] {
  const parts: ModelPart[] = [];
  const roots = asset.scenes[asset.defaultScene]?.roots ?? [];
  const queue = roots.map((index) => ({ index, parent: identityAffine() }));
  for (const { index, parent } of queue) {
    const node = asset.nodes[index];
    const matrix = new Float32Array(AFFINE);
    composeAffine(matrix, 0, node);
    multiplyAffine(matrix, 0, parent, 0, matrix, 0);
    for (const { geometry, material } of node.primitives)
      parts.push({ geometry, material, matrix });
    for (const child of node.children) queue.push({ index: child, parent: matrix });
  }
  return parts;
}

defineSystem({
  name: 'model',
  phase: 'prepare',
  when: [Model],
  before: ['physics?'],
  read: { entities: Entities },
  write: { sources: Model, loaded: LoadedModel, assets: Assets },
  setup: ({ sources }) => ({
    changes: sources.changes(),
    requests: new Map<number, { url: string; handle: AssetHandle<ModelAsset> }>(),
  }),
  run({ entities, sources, loaded, assets }, { changes, requests }) {
    const { count, indices, kinds } = changes.read();
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const entity = entities.entityAt(index);
      const url = sources.getByIndex(index)?.src;
      let request = requests.get(index);
      if (request && (request.url !== url || kinds[i] & Removed)) {
        assets.release(request.handle);
        requests.delete(index);
        loaded.remove(entity);
        request = undefined;
      }
      if (!url) continue;
      request ??= {
        url,
        handle: assets.request(models, url, entity, () => sources.markModified(index)),
      };
      requests.set(index, request);
      const asset = assets.get(request.handle);
      if (asset && !loaded.contains(entity))
        loaded.insert(entity, { asset, parts: partsOf(asset) });
    }
  },
});

const matrix = new Float32Array(AFFINE);

defineSystem({
  name: 'model',
  phase: 'draw',
  when: [Model],
  before: ['camera'],
  read: { loaded: LoadedModel, shown: ShownTransform },
  write: { stage: Stage },
  setup: ({ loaded, shown }) => ({
    readers: [loaded.changes(), shown.changes()],
    staged: new Map<number, number[]>(),
  }),
  run({ loaded, shown, stage }, { readers, staged }) {
    for (let r = 0; r < readers.length; r++) {
      const { count, indices } = readers[r].read();
      for (let i = 0; i < count; i++) {
        const index = indices[i];
        const parts = loaded.getByIndex(index)?.parts;
        const visible = shown.containsIndex(index) && shown.columns.visible[index];
        if (r === 0 || !visible) {
          for (const instance of staged.get(index) ?? []) stage.scene.remove(instance);
          if (staged.delete(index)) stage.contentVersion++;
        }
        if (!parts || !visible) continue;
        let instances = staged.get(index);
        if (!instances) {
          instances = parts.map((part) => stage.scene.add(part.geometry, part.material));
          staged.set(index, instances);
          stage.contentVersion++;
        }
        for (let p = 0; p < parts.length; p++) {
          multiplyAffine(matrix, 0, shown.columns.matrix, index * AFFINE, parts[p].matrix, 0);
          stage.scene.setMatrix(instances[p], matrix, 0);
        }
      }
    }
  },
});
