import { prefabTag } from '../prefabs/prefab-tag.ts';
import { assetTag } from './asset.ts';
import { hudTag } from './hud.ts';
import type { PlainTag } from './plain-tag.ts';

export const plainTags = new Map<string, PlainTag>(
  [assetTag, hudTag, prefabTag].map((tag) => [tag.name, tag]),
);
