import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { root } from '../../scripts/lib/setup.js';

test('a system sees exactly what it declared, read-only where it said so', () => {
  const compile = ['node_modules/typescript/bin/tsc', '--project', 'test/ecs'];
  const { status, stdout } = spawnSync(process.execPath, compile, { cwd: root, encoding: 'utf8' });
  assert.equal(status, 0, stdout);
});
