import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder may import its own layer and those after it.
const layers = [
  ['src/cli', 'src/testing'],
  ['components'],
  ['src/features'],
  ['src/render', 'src/assets', 'src/runtime'],
  ['src/gpu', 'src/schema'],
  ['src/ecs'],
];

const upwardImports = layers.slice(1).map((target, index) => ({
  target,
  from: [...layers.slice(0, index + 1).flat(), ...(index > 0 ? ['src/engine.ts'] : [])],
  message: 'Imports point one way: see docs/architecture.md.',
}));

const featureInternals = readdirSync(new URL('src/features', import.meta.url), {
  withFileTypes: true,
})
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({
    target: `src/features/${name}`,
    from: `src/features/!(${name})/**/!(components|intents).ts`,
    message: "A feature may import only another feature's components.ts and intents.ts.",
  }));

const backEndInternals = {
  target: layers.slice(0, 4).flat(),
  from: ['src/gpu/webgpu', 'src/gpu/webgl2'],
  message: 'Nothing above src/gpu knows which back end it is on.',
};

const importSettings = {
  'import-x/extensions': ['.ts'],
  'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
  'import-x/resolver-next': [createNodeResolver()],
};

export default tseslint.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    plugins: { 'import-x': importX },
    settings: {
      ...importSettings,
      'import-x/extensions': ['.ts', '.js'],
      'import-x/ignore': ['node_modules'],
    },
    // `tsc` does not read these files, and CI runs no benchmark.
    rules: { 'import-x/named': 'error' },
  },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strict],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: importSettings,
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { zones: [...upwardImports, ...featureInternals, backEndInternals] },
      ],
    },
  },
  {
    // The build fills one of its interfaces in, and another only joins two.
    files: ['components/element-types.ts'],
    rules: { '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }] },
  },
  {
    files: ['src/ecs/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]', message: 'The ECS imports no package.' }] },
      ],
    },
  },
);
