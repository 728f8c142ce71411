import { defineFeature } from '../../core.ts';
import { Attach, Model } from './components.ts';
import { modelMembers } from './members.ts';
import './requests.ts';

export { Attach, Model };

defineFeature({
  name: 'model',
  components: [Model, Attach],
  tags: { 'game-model': { component: Model, members: modelMembers } },
  load: () => import('./systems.ts'),
});
