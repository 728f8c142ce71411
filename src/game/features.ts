// The game's own settings, which every page has.
import { defineFeature } from '../runtime/define-feature.ts';
import { Autosave, Saved } from './saves/settings.ts';
import { Transition } from './scenes/transition.ts';

defineFeature({ name: 'scenes', extensions: [Transition] });

defineFeature({ name: 'saves', extensions: [Autosave, Saved] });
