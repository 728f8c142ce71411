import { defineFeature } from '../../core.ts';
import { Ambient, Background, Environment, Fog, SkyPictures } from './components.ts';
import './systems.ts';
import './environment.ts';

export type * from './elements.ts';

defineFeature({ name: 'look', extensions: [Background, Ambient, Environment, SkyPictures, Fog] });
