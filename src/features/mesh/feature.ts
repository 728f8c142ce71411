import { defineFeature } from '../../core.ts';
import { Mesh } from './components.ts';
import './systems.ts';

export { Mesh };

defineFeature({ name: 'mesh', components: [Mesh], tags: { 'game-mesh': Mesh } });
