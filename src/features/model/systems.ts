import { defineSystem, Diagnostics, Entities, type ModelAsset, unknownName } from '../../core.ts';
import { LoadedModel, Model, ModelFile } from './components.ts';
import { layoutOf } from './layout.ts';
import { ModelStaging, stagingAccess } from './staging.ts';

/** -1 if the file has no such scene. */
function findScene({ scenes, defaultScene }: ModelAsset, wanted: string): number {
  if (!wanted) return defaultScene;
  const named = scenes.findIndex(({ name }) => name === wanted);
  return named >= 0 ? named : scenes.findIndex((_, index) => String(index) === wanted);
}

// Ahead of `transform`, so that whatever is attached to a model is in place as soon as that loads.
defineSystem({
  name: 'model',
  phase: 'prepare',
  when: [Model],
  after: ['model-file'],
  before: ['transform'],
  read: { entities: Entities, sources: Model, files: ModelFile },
  write: { loaded: LoadedModel, diagnostics: Diagnostics },
  setup: ({ sources, files }) => [files.changes(), sources.changes()],
  run({ entities, sources, files, loaded, diagnostics }, readers) {
    for (let r = 0; r < readers.length; r++) {
      const { count, indices } = readers[r].read();
      for (let i = 0; i < count; i++) {
        const entity = entities.entityAt(indices[i]);
        const asset = files.getByIndex(indices[i]);
        const source = sources.getByIndex(indices[i]);
        if (!asset || !source) {
          loaded.remove(entity);
          continue;
        }
        const scene = findScene(asset, source.scene);
        if (scene < 0) {
          const names = asset.scenes.map(({ name }, index) => name || String(index));
          diagnostics.warn(unknownName('scene', source.scene, names), entity);
        }
        if (source.variant && !asset.variants.includes(source.variant)) {
          diagnostics.warn(unknownName('variant', source.variant, asset.variants), entity);
        }
        const layout = layoutOf(asset, scene < 0 ? asset.defaultScene : scene);
        if (loaded.get(entity) !== layout) loaded.insert(entity, layout);
      }
    }
  },
});

defineSystem({
  name: 'model',
  phase: 'draw',
  when: [Model],
  after: ['transform'],
  before: ['camera'],
  ...stagingAccess,
  setup: (data) => new ModelStaging(data),
  run: (_, staging) => staging.update(),
});
