import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layersPlugin } from './scripts/lib/lint/layers-plugin.js';

// All that src/game may take from its host, as values or as types. None of it is the DOM's.
const hostGlobals = `setTimeout clearTimeout setInterval clearInterval queueMicrotask performance
  URL URLSearchParams MessageChannel MessagePort structuredClone TextEncoder TextDecoder
  AbortController AbortSignal console`.split(/\s+/);

export default tseslint.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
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
    plugins: { layers: layersPlugin },
    rules: {
      'layers/direction': 'error',
      'layers/back-end': 'error',
      'layers/feature-imports': 'error',
      'layers/folder-cycle': 'error',
      'layers/file-cycle': 'error',
      'layers/value-cycle': 'error',
    },
  },
  {
    files: ['src/features/catalog.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: String.raw`Program > :not(ExportAllDeclaration[source.value=/^\.\/[\w-]+\/feature\.ts$/])`,
          message: "The catalog only lists features, as in export * from './name/feature.ts'.",
        },
      ],
    },
  },
  {
    files: ['src/game/**/*.ts'],
    languageOptions: {
      globals: Object.fromEntries(hostGlobals.map((name) => [name, 'readonly'])),
      parserOptions: { lib: ['es2024'] },
    },
    rules: {
      'no-undef': ['error', { typeof: true }],
      'no-restricted-globals': ['error', { name: 'globalThis', message: 'src/game knows no DOM.' }],
    },
  },
  {
    // These merge their declarations into the global namespace GameElements.
    files: ['components/element-types.ts', 'src/**/elements.ts', 'test/surface/fixtures/*.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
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
