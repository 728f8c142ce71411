import { defineFeature } from '../../core.ts';
import { DebugView } from './components.ts';
import './systems.ts';

export type * from './elements.ts';

defineFeature({ name: 'debug', extensions: [DebugView] });
