import { defineFeature } from '../../core.ts';

export { defineMaterial } from './define-material.ts';

// Each material that a script defines is then a feature of its own.
defineFeature({ name: 'materials' });
