import { defineFeature } from '../../core.ts';
import { Model } from './components.ts';
import { modelMembers } from './members.ts';
import './requests.ts';

export { Model };

defineFeature({
  name: 'model',
  components: [Model],
  tags: { 'game-model': { component: Model, members: modelMembers } },
  load: () => import('./systems.ts'),
});
