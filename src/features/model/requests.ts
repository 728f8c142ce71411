// Comes with the engine, so that a model's file downloads alongside the code that shows it.
import {
  type AssetHandle,
  defineSystem,
  Entities,
  type ModelAsset,
  SceneAssets,
} from '../../core.ts';
import { Removed } from '../../ecs/index.ts';
import { Model, ModelFile } from './components.ts';

interface Request {
  readonly src: string;
  readonly folder: string;
  readonly handle: AssetHandle<ModelAsset>;
}

defineSystem({
  name: 'model-file',
  phase: 'prepare',
  when: [Model],
  before: ['transform'],
  read: { entities: Entities },
  write: { sources: Model, files: ModelFile, assets: SceneAssets },
  setup: ({ sources }) => ({ changes: sources.changes(), requests: new Map<number, Request>() }),
  run({ entities, sources, files, assets }, { changes, requests }) {
    const { count, indices, kinds } = changes.read();
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const entity = entities.entityAt(index);
      const { src, textureFolder: folder = '' } = sources.getByIndex(index) ?? {};
      let request = requests.get(index);
      if (request && (request.src !== src || request.folder !== folder || kinds[i] & Removed)) {
        assets.release(request.handle);
        requests.delete(index);
        files.remove(entity);
        request = undefined;
      }
      if (!src) continue;
      request ??= {
        src,
        folder,
        handle: assets.request(
          'model',
          src,
          entity,
          sources.markModified.bind(sources, index),
          folder,
        ),
      };
      requests.set(index, request);
      const asset = assets.get(request.handle);
      if (asset && files.get(entity) !== asset) files.insert(entity, asset);
    }
  },
});
