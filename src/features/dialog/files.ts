import { AssetCache } from '../../assets/asset-cache.ts';
import { registerAssetType } from '../../assets/asset-types.ts';

export const stories = new AssetCache(
  async () => (await import('../../assets/story/load-story.ts')).loadStory,
);

registerAssetType('story', stories, ['ink']);
