// One cache for each kind of asset. A kind's loader is downloaded with its first file.
import { AssetCache } from './asset-cache.ts';
import { fetchBytes } from './fetch-bytes.ts';
import { importImage, importModel } from './import-options.ts';

export const images = new AssetCache(
  async () => (await import('./images/load-image.ts')).loadImage,
  { applyOptions: importImage },
);

export const models = new AssetCache(
  async (textureFolder) => (await import('./gltf/load-model.ts')).modelLoader({ textureFolder }),
  { applyOptions: importModel },
);

export const heightmaps = new AssetCache(
  async () => (await import('./heightmap/load-heightmap.ts')).loadHeightmap,
);

export const sceneFiles = new AssetCache(
  async () => (await import('./scene-file/load-scene-file.ts')).loadSceneFile,
  { download: fetchBytes },
);
