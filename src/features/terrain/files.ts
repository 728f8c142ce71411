import { AssetCache } from '../../assets/asset-cache.ts';
import { registerAssetType } from '../../assets/asset-types.ts';

export const heightmaps = new AssetCache(
  async () => (await import('../../assets/heightmap/load-heightmap.ts')).loadHeightmap,
);

registerAssetType('heightmap', heightmaps);
