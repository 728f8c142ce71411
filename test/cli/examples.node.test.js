import assert from 'node:assert/strict';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { outDir } from '../../scripts/lib/layout.js';
import { root } from '../../scripts/lib/setup.js';
import { cli, folderWith } from './support.js';

function expectClean(cwd, ...paths) {
  const { status, output } = cli(cwd, 'check', ...paths);
  assert.equal(status, 0, output);
  return Number(/No mistakes in (\d+) files/.exec(output)[1]);
}

describe('check finds no mistake', () => {
  it('in any demo', () => {
    // The demos look for dist/ beside them, wherever this run has built it.
    const site = folderWith();
    cpSync(join(root, 'demo'), join(site, 'demo'), { recursive: true });
    symlinkSync(outDir, join(site, 'dist'), 'junction');
    const pages = readdirSync(join(site, 'demo'), { recursive: true }).filter((name) =>
      name.endsWith('.html'),
    );
    assert.ok(expectClean(site, 'demo') >= pages.length);
  });

  it('in any example of the manual', () => {
    const readMe = readdirSync(root).filter((name) => name.endsWith('.md'));
    const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
    assert.ok(expectClean(root, 'docs', ...readMe) >= pages.length);
  });
});
