import { defineFeature } from '../../core.ts';
import './systems.ts';

export type * from './elements.ts';

defineFeature({
  name: 'transform',
  tags: { 'game-entity': { help: 'A group, or a carrier of components.' } },
});
