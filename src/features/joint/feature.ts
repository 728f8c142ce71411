import { defineFeature } from '../../core.ts';
import { Joint } from './components.ts';

export type * from './elements.ts';
export { Joint };

defineFeature({
  name: 'joint',
  icon: 'M2 12a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M10 4a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M5.5 10.5l5-5',
  components: [Joint],
  tags: { 'game-joint': Joint },
  needs: ['physics'],
  load: () => import('./systems.ts'),
});
