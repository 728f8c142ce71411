import { AssetCache } from '../../assets/asset-cache.ts';
import { registerAssetType } from '../../assets/asset-types.ts';

registerAssetType(
  'audio',
  new AssetCache<unknown>(async () => (await import('./load-audio.ts')).loadAudio),
  'ogg oga opus mp3 m4a aac wav flac weba'.split(' '),
);
