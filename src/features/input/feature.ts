import { defineFeature } from '../../core.ts';
import { actionTag } from './action-tag.ts';
import './systems.ts';

export type * from './elements.ts';
export { Input } from './components.ts';
export { ButtonEvents } from './intents.ts';

defineFeature({
  name: 'input',
  icon: 'M1.5 4h13v8h-13zM4 6.5h.1M6.7 6.5h.1M9.3 6.5h.1M12 6.5h.1M5 9.5h6',
  tags: { 'game-action': actionTag },
});
