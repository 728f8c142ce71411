import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/lib/setup.js';

const DIRECTION = 'layers/direction';
const BACK_END = 'layers/back-end';
const FEATURE = 'layers/feature-imports';
const FOLDER_CYCLE = 'layers/folder-cycle';
const FILE_CYCLE = 'layers/file-cycle';

const CATALOG = 'src/features/catalog.ts';
const listing = (...names) => names.map((name) => `export * from './${name}/feature.ts';`).join('');

const forms = {
  'an import': (path) => `import * as all from '${path}'; export const value = [all];`,
  'a type import': (path) => `import type { Value } from '${path}'; export type Other = Value[];`,
  'a bare import': (path) => `import '${path}';`,
  'a re-export': (path) => `export * from '${path}';`,
  'a re-export of types': (path) => `export type { Value } from '${path}';`,
  'a dynamic import': (path) => `export const value = import('${path}');`,
  'an import inside a type': (path) => `export type Other = typeof import('${path}');`,
};

/** The files of a project in which each pair's first imports its second. */
function importing(pairs, form = forms['a type import']) {
  const files = {};
  for (const [from, to] of pairs) {
    const isOurs = to.includes('.');
    if (isOurs) files[to] ??= 'export const value = 1;';
    files[from] = form(isOurs ? `./${posix.relative(posix.dirname(from), to)}` : to);
  }
  return files;
}

/** The rules that object to one file of a project. */
async function objections(path, files) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'import-rules-')));
  try {
    const all = { [CATALOG]: listing('physics', 'camera', 'camera-shake'), ...files };
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const eslint = new ESLint({ cwd, overrideConfigFile: join(root, 'eslint.config.mjs') });
    const [{ messages }] = await eslint.lintFiles(path);
    return [...new Set(messages.map(({ ruleId }) => ruleId))].sort();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const verb = (rules) => (rules.length > 0 ? 'refuse' : 'allow');

describe('the import rules', () => {
  /** The importing file or folder, what it imports, and the rules that must object. */
  const imports = [
    ['src/ecs', 'src/schema/value.ts', DIRECTION],
    ['src/ecs', 'src/math/index.ts', DIRECTION],
    ['src/math', 'src/render/value.ts', DIRECTION],
    ['src/schema', 'src/runtime/value.ts', DIRECTION],
    ['src/gpu', 'src/render/value.ts', DIRECTION],
    ['src/runtime', 'src/game/value.ts', DIRECTION],
    ['src/render', 'src/features/physics/components.ts', DIRECTION],
    ['src/game', 'src/features/physics/components.ts', DIRECTION],
    ['src/game', 'components/value.ts', DIRECTION],
    ['src/game', 'src/core.ts', DIRECTION],
    ['src/runtime', 'src/render.ts', DIRECTION],
    ['src/assets', 'src/engine.ts', DIRECTION],
    ['src/core.ts', 'src/features/physics/components.ts', DIRECTION],
    ['components', 'src/testing/value.ts', DIRECTION],
    ['src/runtime', 'src/cli/value.ts', DIRECTION],
    ['src/utilities', 'src/ecs/value.ts', DIRECTION],
    ['src/features/camera', 'components/value.ts', DIRECTION, FEATURE],
    ['src/features/camera', 'src/engine.ts', DIRECTION, FEATURE],
    ['src/features/camera', 'src/features/physics/systems.ts', FEATURE],
    ['src/features/camera/rigs', 'src/features/physics/shapes/components.ts', FEATURE],
    ['src/features/camera', 'src/features/camera-shake/systems.ts', FEATURE],
    ['src/features/physics', 'src/features/camera/components.ts', FEATURE],
    ['src/features/unlisted', 'src/features/physics/components.ts', FEATURE],
    ['src/features/camera', 'src/render/value.ts', FEATURE],
    ['src/features/camera', 'src/game/value.ts', FEATURE],
    ['src/features/camera', 'src/math/affine.ts', FEATURE],
    ['src/features/camera', 'shaders/value.wgsl', FEATURE],
    ['src/render', 'src/gpu/webgpu/value.ts', BACK_END],
    ['src/render.ts', 'src/gpu/webgpu/value.ts', BACK_END],
    ['components', 'src/gpu/webgl2/value.ts', BACK_END],
    ['src/ecs', 'gl-matrix', 'no-restricted-imports'],

    ['src/testing', 'components/value.ts'],
    ['components', 'src/features/physics/systems.ts'],
    ['components', 'src/game/value.ts'],
    ['src/engine.ts', 'src/core.ts'],
    ['src/core.ts', 'src/game/value.ts'],
    ['src/features/camera', 'src/features/physics/components.ts'],
    ['src/features/camera', 'src/features/physics/intents.ts'],
    ['src/features/camera', 'src/core.ts'],
    ['src/features/camera', 'src/render.ts'],
    ['src/features/camera', 'src/math/index.ts'],
    ['src/features/camera', 'src/ecs/index.ts'],
    ['src/features/camera', 'gl-matrix'],
    ['src/features/camera', 'src/features/camera/value.wgsl'],
    ['src/features/physics', 'src/features/physics/shapes/value.ts'],
    ['src/game', 'src/runtime/value.ts'],
    ['src/assets', 'src/render/value.ts'],
    ['src/render', 'src/gpu/value.ts'],
    ['src/render', 'shaders/value.wgsl'],
    ['src/gpu', 'src/gpu/webgpu/value.ts'],
    ['src/schema', 'src/ecs/index.ts'],
  ];
  for (const [place, imported, ...rules] of imports) {
    it(`${verb(rules)} ${place} → ${imported}`, async () => {
      const path = place.endsWith('.ts') ? place : `${place}/importer.ts`;
      assert.deepEqual(await objections(path, importing([[path, imported]])), rules);
    });
  }

  for (const [name, form] of Object.entries(forms)) {
    it(`count ${name}`, async () => {
      const files = importing([['src/gpu/a.ts', 'src/render/b.ts']], form);
      assert.deepEqual(await objections('src/gpu/a.ts', files), [DIRECTION]);
    });
  }
});

describe('the rules on cycles', () => {
  /** The imports of types within src, and the rules that must object to the first. */
  const projects = [
    ['folders whose files form none', 'render/a>assets/b assets/c>render/d', FOLDER_CYCLE],
    ['three folders', 'render/a>assets/b assets/c>runtime/d runtime/e>render/f', FOLDER_CYCLE],
    ['nested folders', 'assets/x/deep/a>assets/y/b assets/y/c>assets/x/d', FOLDER_CYCLE],
    ['a folder and its parent', 'render/a>render/x/b render/x/b>render/a', FILE_CYCLE],
    ['files of two folders', 'render/a>assets/b assets/b>render/a', FILE_CYCLE, FOLDER_CYCLE],
    ['a folder between two files of its parent', 'render/a>render/x/b render/x/b>render/c'],
    ['types within one folder', 'render/a>render/b render/b>render/a'],
    ['the elements between layers', 'testing/a>../components/b ../components/b>runtime/c'],
  ];
  for (const [name, edges, ...rules] of projects) {
    it(`${verb(rules)} ${name}`, async () => {
      const pathOf = (file) => posix.join('src', `${file}.ts`);
      const pairs = edges.split(' ').map((edge) => edge.split('>').map(pathOf));
      assert.deepEqual(await objections(pairs[0][0], importing(pairs)), rules);
    });
  }

  it('refuse values within one folder', async () => {
    const files = {
      'src/render/hen.ts': "import { egg } from './egg.ts'; export const hen = [egg];",
      'src/render/egg.ts': "import { hen } from './hen.ts'; export const egg = [hen];",
    };
    assert.deepEqual(await objections('src/render/hen.ts', files), ['layers/value-cycle']);
  });
});

describe('the rules on what a file holds', () => {
  const GAME = 'src/game/file.ts';
  const files = [
    [CATALOG, "export * from './physics/systems.ts';", 'no-restricted-syntax'],
    [CATALOG, 'export const features = [];', 'no-restricted-syntax'],
    [CATALOG, listing('physics', 'state-machine')],
    [GAME, 'document.title = "";', 'no-undef'],
    [GAME, 'addEventListener("click", () => localStorage.clear());', 'no-undef'],
    [GAME, 'export const isPage = typeof window === "object";', 'no-undef'],
    [GAME, 'export const event = new CustomEvent("x");', 'no-undef'],
    [GAME, 'export type Tag = HTMLElement;', 'no-undef'],
    [GAME, 'export type Tag = ParentNode;', 'no-undef'],
    [GAME, 'globalThis.document.title = "";', 'no-restricted-globals'],
    [GAME, 'setTimeout(() => [new URL("a:"), performance.now(), new MessageChannel()]);'],
    [GAME, 'interface Node { url: URL } export type Nodes = ReadonlyMap<string, Partial<Node>>;'],
    ['components/file.ts', 'export const body: HTMLElement = document.body;'],
  ];
  for (const [path, text, ...rules] of files) {
    it(`${verb(rules)} in ${path}: ${text}`, async () => {
      assert.deepEqual(await objections(path, { [path]: text }), rules);
    });
  }
});
