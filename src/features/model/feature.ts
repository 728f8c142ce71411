import { defineFeature } from '../../core.ts';
import { Model } from './components.ts';
import { modelMembers } from './members.ts';
import './requests.ts';

export type * from './elements.ts';
export { Model };

defineFeature({
  name: 'model',
  icon: 'M4.5 2.5h7l3 3.8L8 14 1.5 6.3zM1.5 6.3h13M5.7 6.3L8 14l2.3-7.7',
  components: [Model],
  tags: { 'game-model': { component: Model, members: modelMembers } },
  load: () => import('./systems.ts'),
});
