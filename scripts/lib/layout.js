import { resolve } from 'node:path';
import { root } from './setup.js';

/** The package's entry points: the name of each built file, and its source. */
export const entries = {
  'game-elements': 'components/index.ts',
  engine: 'src/engine.ts',
  render: 'src/render.ts',
  math: 'src/math/index.ts',
  ecs: 'src/ecs/index.ts',
  testing: 'src/testing/index.ts',
};

/** Where the build goes, and where the server and the tests look for it. */
export const outDir = resolve(root, process.env.DIST_DIR ?? 'dist');
