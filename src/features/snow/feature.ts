import { defineFeature } from '../../core.ts';
import { PressesSnow, Snow } from './components.ts';

export type * from './elements.ts';

defineFeature({
  name: 'snow',
  components: [Snow, PressesSnow],
  when: [Snow],
  load: () => import('./systems.ts'),
});
