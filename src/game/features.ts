// The tags and settings of scenes, prefabs, saves and rules, which every page has.
import { defineFeature } from '../runtime/define-feature.ts';
import { prefabFields } from './prefabs/prefab-fields.ts';
import { ruleFields } from './rules/rule-fields.ts';
import { ruleHandler } from './rules/rule-tag.ts';
import { varTag } from './rules/var-tag.ts';
import { Autosave, Saved } from './saves/settings.ts';
import { assetTag } from './scenes/asset-tag.ts';
import { Transition } from './scenes/transition.ts';
import { Services } from './services.ts';

defineFeature({ name: 'scenes', extensions: [Transition], tags: { 'game-asset': assetTag } });

defineFeature({
  name: 'prefabs',
  icon: 'M8 1.5L14.5 8 8 14.5 1.5 8zM8 5.5L10.5 8 8 10.5 5.5 8z',
  tags: {
    'game-prefab': {
      help: 'A named subtree that markup and scripts make copies of. Its own tags do not run.',
      fields: prefabFields,
      handle: (game) => game.resources.get(Services).prefabs,
    },
  },
});

defineFeature({ name: 'saves', extensions: [Autosave, Saved] });

defineFeature({
  name: 'rules',
  icon: 'M9 1.5L3.5 9H8l-1 5.5L12.5 7H8z',
  tags: {
    'game-on': {
      help: 'A rule: when something happens to its parent, it does a deed.',
      fields: ruleFields,
      handle: (game) => ruleHandler(game.resources.get(Services)),
    },
    'game-var': varTag,
  },
});
