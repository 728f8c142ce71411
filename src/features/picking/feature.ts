import { defineFeature } from '../../core.ts';

// The world downloads the picker when a pointer first comes over it.
defineFeature({ name: 'picking' });
