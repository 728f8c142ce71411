import { defineFeature } from '../../core.ts';
import { Dissolve, Sightline } from './components.ts';

export type * from './elements.ts';
export { Dissolve };

defineFeature({
  name: 'dissolve',
  components: [Dissolve],
  extensions: [Sightline],
  when: [Dissolve],
  load: () => import('./systems.ts'),
});
