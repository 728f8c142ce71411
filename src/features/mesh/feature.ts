import { defineFeature } from '../../core.ts';
import { Mesh } from './components.ts';
import './systems.ts';

export type * from './elements.ts';
export { Mesh };

defineFeature({
  name: 'mesh',
  icon: 'M8 1.8l5.5 3v6.4L8 14.2l-5.5-3V4.8zM2.5 4.8L8 7.8l5.5-3M8 7.8v6.4',
  components: [Mesh],
  tags: { 'game-mesh': Mesh },
});
