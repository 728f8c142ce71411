import { defineFeature } from '../../core.ts';

export { defineComponent } from './define-component.ts';
export type { ComponentHooks, Script } from './hooks.ts';

// Each component that a script defines is then a feature of its own.
defineFeature({ name: 'scripts' });
