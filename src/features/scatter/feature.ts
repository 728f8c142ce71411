import { defineFeature } from '../../core.ts';
import { Clearing, Scatter } from './components.ts';

export type * from './elements.ts';

defineFeature({
  name: 'scatter',
  components: [Scatter, Clearing],
  when: [Scatter],
  load: () => import('./systems.ts'),
});
