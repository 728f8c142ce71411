import { defineFeature } from '../../core.ts';
import { Model } from '../model/components.ts';
import { Attach } from './components.ts';

export type * from './elements.ts';
export { Attach };

defineFeature({
  name: 'attach',
  components: [Attach],
  // With any model, so that a script can put something in a hand without waiting.
  when: [Model, Attach],
  load: () => import('./systems.ts'),
});
