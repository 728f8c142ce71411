import { defineFeature } from '../../core.ts';
import { actionTag } from './action-tag.ts';
import './systems.ts';

export { Input } from './components.ts';
export { ButtonEvents } from './intents.ts';

defineFeature({ name: 'input', tags: { 'game-action': actionTag } });
