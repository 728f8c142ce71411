import { defineFeature } from '../../core.ts';
import { Joint } from './components.ts';

export { Joint };

defineFeature({
  name: 'joint',
  components: [Joint],
  tags: { 'game-joint': Joint },
  needs: ['physics'],
  load: () => import('./systems.ts'),
});
