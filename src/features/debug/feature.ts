import { defineFeature } from '../../core.ts';
import { DebugView } from './components.ts';
import './systems.ts';

defineFeature({ name: 'debug', extensions: [DebugView] });
