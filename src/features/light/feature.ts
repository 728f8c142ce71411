import { defineFeature } from '../../core.ts';
import { Light } from './components.ts';
import './systems.ts';

export { Light };

defineFeature({ name: 'light', components: [Light], tags: { 'game-light': Light } });
