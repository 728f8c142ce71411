import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/setup.js';

const page = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
const named = [...page.matchAll(/`([\w/-]+)\/`/g)].map(([, folder]) => basename(folder));

const foldersIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${folder}/${name}`);

// Two levels of the source, but not each feature.
const tops = [...foldersIn('components'), ...foldersIn('src')];
const source = [...tops, ...tops.filter((top) => top !== 'src/features').flatMap(foldersIn)];

test('the architecture page names every folder of the source', () => {
  assert.deepEqual(
    source.filter((folder) => !named.includes(basename(folder))),
    [],
  );
});

test('the architecture page names no folder that is gone', () => {
  const others = ['.', 'docs', 'integrations', 'scripts', 'shaders'].flatMap(foldersIn);
  const existing = [...source, ...others].map((folder) => basename(folder));
  assert.deepEqual(
    named.filter((name) => !existing.includes(name)),
    [],
  );
});
