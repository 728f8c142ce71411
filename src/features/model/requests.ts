// Comes with the engine, so that a model's file downloads alongside the code that shows it.
import { AssetCache } from '../../assets/asset-cache.ts';
import { models } from '../../assets/caches.ts';
import { importModel } from '../../assets/import-options.ts';
import type { Model as ModelAsset } from '../../assets/model.ts';
import { Entities, Removed } from '../../ecs/index.ts';
import { defineSystem } from '../../runtime/define-system.ts';
import { type AssetHandle, Assets } from '../../runtime/scene-assets.ts';
import { Model, ModelFile } from './components.ts';

interface Request {
  readonly src: string;
  readonly folder: string;
  readonly handle: AssetHandle<ModelAsset>;
}

/** With another texture folder, the same file is another model. */
const cachesByFolder = new Map([['', models]]);

function cacheFor(textureFolder: string): AssetCache<ModelAsset> {
  const cache =
    cachesByFolder.get(textureFolder) ??
    new AssetCache(
      async () => (await import('../../assets/gltf/load-model.ts')).modelLoader({ textureFolder }),
      { applyOptions: importModel },
    );
  cachesByFolder.set(textureFolder, cache);
  return cache;
}

defineSystem({
  name: 'model-file',
  phase: 'prepare',
  when: [Model],
  before: ['transform'],
  read: { entities: Entities },
  write: { sources: Model, files: ModelFile, assets: Assets },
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
          cacheFor(folder),
          src,
          entity,
          sources.markModified.bind(sources, index),
        ),
      };
      requests.set(index, request);
      const asset = assets.get(request.handle);
      if (asset && files.get(entity) !== asset) files.insert(entity, asset);
    }
  },
});
