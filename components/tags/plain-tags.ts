import { assetTag } from './asset.ts';
import { hudTag } from './hud.ts';
import type { PlainTag } from './plain-tag.ts';

export const plainTags = new Map<string, PlainTag>(
  [assetTag, hudTag].map((tag) => [tag.name, tag]),
);
