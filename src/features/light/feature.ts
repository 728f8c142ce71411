import { defineFeature } from '../../core.ts';
import { Light } from './components.ts';
import './systems.ts';

export type * from './elements.ts';
export { Light };

defineFeature({
  name: 'light',
  icon: 'M5.4 8a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0 -5.2 0M8 1.5v1.5M8 13v1.5M1.5 8H3M13 8h1.5M3.4 3.4l1 1M11.6 11.6l1 1M3.4 12.6l1-1M11.6 4.4l1-1',
  components: [Light],
  tags: { 'game-light': Light },
});
