import { prefabTag } from '../prefabs/prefab-tag.ts';
import { actionTag } from './action.ts';
import { assetTag } from './asset.ts';
import { hudTag } from './hud.ts';
import { itemTag } from './item.ts';
import { onTag } from './on.ts';
import type { PlainTag } from './plain-tag.ts';
import { varTag } from './var.ts';

export const plainTags = new Map<string, PlainTag>(
  [actionTag, assetTag, hudTag, itemTag, onTag, prefabTag, varTag].map((tag) => [tag.name, tag]),
);
