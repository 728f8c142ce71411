import { blueNoise, type MeshEffect } from '../../render.ts';
import shader from './dissolve.wgsl';

export const dissolveEffect: MeshEffect = {
  name: 'dissolve',
  shader,
  // The noise takes a while to make, which a world that draws nothing is spared.
  get data() {
    return blueNoise();
  },
};
