// `npm run lint` fails on a file, an export or a package that nothing uses.
import { entries } from './scripts/lib/layout.js';

export default {
  entry: [
    ...Object.values(entries),
    'scripts/*.js',
    'test/**/*.test.js',
    // These are loaded by a page, run by their path, or copied as they are.
    'demo/{*,*/*}.js',
    'integrations/**/*.js',
    'scripts/lib/{node-count-reporter,write-derived}.js',
    'src/cli/starter/**/*.js',
    'test/bench/**/*.js',
    'test/ecs/inference.ts',
    'test/package/{install-sites.js,delete-features.js,fixtures/**/*.{js,ts,tsx}}',
    'test/surface/record.js',
  ],
  ignore: ['integrations/allow-list/allow-list.d.ts'],
  ignoreBinaries: ['blender', 'php'],
  // Addresses on a test's server.
  ignoreUnresolved: [/^\//],
  // A module that the build makes, and then packages whose files are read by their path.
  ignoreDependencies: ['decoder', '@loaders.gl/textures', 'dompurify', 'playcanvas'],
};
