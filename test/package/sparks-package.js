// Makes a package of the particles folder, as a third party would write and build it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/lib/setup.js';

const FOLDER = join(root, 'src/features/particles');

const ENTRIES = {
  '../../core.ts': 'game-elements/engine',
  '../../render.ts': 'game-elements/render',
  '../../math/index.ts': 'game-elements/math',
  '../../ecs/index.ts': 'game-elements/ecs',
};

/** The names that would clash with those of the built-in feature. */
const NAMES = {
  'game-particles': 'acme-sparks',
  particles: 'sparks',
  Particles: 'Sparks',
  burst: 'flare',
  Burst: 'Flare',
};

const rewritten = (text) =>
  Object.entries({ ...ENTRIES, ...NAMES }).reduce((all, pair) => all.replaceAll(...pair), text);

const MANIFEST = {
  name: 'acme-sparks',
  version: '1.0.0',
  type: 'module',
  exports: './dist/feature.js',
  peerDependencies: { 'game-elements': '*' },
};

const compilerOptions = {
  target: 'ES2022',
  module: 'NodeNext',
  strict: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  types: [],
  noEmit: true,
};

export function buildSparksPackage(folder) {
  const source = join(folder, 'src');
  mkdirSync(source, { recursive: true });
  for (const name of readdirSync(FOLDER)) {
    writeFileSync(
      join(source, rewritten(name)),
      rewritten(readFileSync(join(FOLDER, name), 'utf8')),
    );
  }
  const shaderTypes = "declare module '*.wgsl' { const text: string; export default text; }";
  writeFileSync(join(source, 'wgsl.d.ts'), shaderTypes);
  writeFileSync(join(folder, 'package.json'), JSON.stringify(MANIFEST));
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['src'] }),
  );
  buildSync({
    entryPoints: [join(source, 'feature.ts')],
    outdir: join(folder, 'dist'),
    bundle: true,
    splitting: true,
    format: 'esm',
    external: ['game-elements'],
    loader: { '.wgsl': 'text' },
  });
}
