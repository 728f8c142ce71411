// One cache for each kind of asset. A kind's loader is downloaded with its first file.
import { AssetCache } from './asset-cache.ts';
import { fetchBytes } from './fetch-bytes.ts';

export const images = new AssetCache(
  async () => (await import('./images/load-image.ts')).loadImage,
);

export const models = new AssetCache(async () => (await import('./gltf/load-model.ts')).loadModel);

export const sceneFiles = new AssetCache(
  async () => (await import('./scene-file/load-scene-file.ts')).loadSceneFile,
  fetchBytes,
);
