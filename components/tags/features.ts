// The tags that are about the DOM itself, after those of the game.
import '../../src/game/features.ts';
import { defineFeature } from '../../src/runtime/define-feature.ts';
import { hudTag } from './hud.ts';
import { itemTag } from './item.ts';

defineFeature({ name: 'hud', tags: { 'game-hud': hudTag } });

defineFeature({ name: 'lists', tags: { 'game-item': itemTag } });
