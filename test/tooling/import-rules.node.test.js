import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, relative } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/lib/setup.js';

const PATHS = 'import-x/no-restricted-paths';

/** The importing folder, what it imports, and the rule that must object, if any. */
const imports = [
  ['src/ecs', 'src/schema/value.ts', PATHS],
  ['src/schema', 'src/runtime/value.ts', PATHS],
  ['src/gpu', 'src/render/value.ts', PATHS],
  ['src/render', 'src/features/physics/components.ts', PATHS],
  ['src/assets', 'src/engine.ts', PATHS],
  ['src/features/camera', 'components/value.ts', PATHS],
  ['src/features/camera', 'src/features/physics/systems.ts', PATHS],
  ['src/features/camera/rigs', 'src/features/physics/shapes/value.ts', PATHS],
  ['src/features/camera', 'src/features/camera-shake/systems.ts', PATHS],
  ['src/render', 'src/gpu/webgpu/value.ts', PATHS],
  ['components', 'src/gpu/webgl2/value.ts', PATHS],
  ['components', 'src/testing/value.ts', PATHS],
  ['src/runtime', 'src/cli/value.ts', PATHS],
  ['src/ecs', 'gl-matrix', 'no-restricted-imports'],

  ['src/testing', 'components/value.ts'],
  ['components', 'src/features/physics/systems.ts'],
  ['src/features/camera', 'src/features/physics/components.ts'],
  ['src/features/camera', 'src/features/physics/intents.ts'],
  ['src/features/camera', 'src/render/value.ts'],
  ['src/features/physics', 'src/features/physics/systems.ts'],
  ['src/features/physics', 'src/features/physics/shapes/value.ts'],
  ['src/features', 'src/features/physics/systems.ts'],
  ['src/assets', 'src/render/value.ts'],
  ['src/render', 'src/gpu/value.ts'],
  ['src/gpu', 'src/gpu/webgpu/value.ts'],
  ['src/schema', 'src/ecs/value.ts'],
  ['src/render', 'gl-matrix'],
];

describe('the import rules', () => {
  const project = mkdtempSync(join(tmpdir(), 'import-rules-'));
  const importerOf = (index) => `${imports[index][0]}/importer-${index}.ts`;
  const objections = new Map();

  function write(path, text) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text);
  }

  before(() => {
    cpSync(join(root, 'eslint.config.mjs'), join(project, 'eslint.config.mjs'));
    symlinkSync(join(root, 'node_modules'), join(project, 'node_modules'), 'junction');
    for (const [index, [folder, imported]] of imports.entries()) {
      const isOurs = imported.endsWith('.ts');
      if (isOurs) write(imported, 'export const value = 1;');
      const specifier = isOurs ? `./${posix.relative(folder, imported)}` : imported;
      write(importerOf(index), `import * as all from '${specifier}'; export default all;`);
    }
    write('src/render/hen.ts', "import { egg } from './egg.ts'; export const hen = [egg];");
    write('src/render/egg.ts', "import { hen } from './hen.ts'; export const egg = [hen];");

    const eslint = [join(root, 'node_modules/eslint/bin/eslint.js'), '--format=json'];
    const { stdout, stderr } = spawnSync(process.execPath, eslint, { cwd: project });
    assert.ok(stdout.length, String(stderr));
    for (const { filePath, messages } of JSON.parse(stdout)) {
      const rules = messages.map((message) => message.ruleId);
      objections.set(relative(project, filePath), [...new Set(rules)]);
    }
  });

  after(() => rmSync(project, { recursive: true }));

  for (const [index, [folder, imported, rule]] of imports.entries()) {
    it(`${rule ? 'refuse' : 'allow'} ${folder} → ${imported}`, () => {
      assert.deepEqual(objections.get(importerOf(index)), rule ? [rule] : []);
    });
  }

  it('refuse a cycle', () => {
    assert.deepEqual(objections.get('src/render/hen.ts'), ['import-x/no-cycle']);
  });
});
