import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { after } from 'node:test';
import { outDir } from '../../scripts/lib/layout.js';
import { check } from '../../src/cli/check/check.ts';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'game-elements-cli-')));

after(() => rmSync(scratch, { recursive: true }));

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A new folder with these files in it. */
export const folderWith = (files = {}) => writeFiles(mkdtempSync(join(scratch, 'game-')), files);

/** What `check` finds in a folder of these files, as `file:line code message`. */
export async function mistakesIn(files) {
  const folder = folderWith(files);
  const { findings } = await check([folder]);
  return findings.map(
    ({ path, line, code, message }) => `${relative(folder, path)}:${line} ${code} ${message}`,
  );
}

/** Runs the built command. */
export function cli(cwd, ...args) {
  const command = [join(outDir, 'cli/game-elements.js'), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    timeout: 120_000,
  });
  return { status, output: stdout + stderr };
}

/** The markup begins on line 2. */
export const world = (markup, attributes = '') =>
  `<game-world ${attributes}>\n${markup}\n</game-world>`;

export async function expectMistakes(files, ...patterns) {
  const found = await mistakesIn(typeof files === 'string' ? { 'index.html': files } : files);
  assert.equal(found.length, patterns.length, found.join('\n'));
  patterns.forEach((pattern, index) => assert.match(found[index], pattern));
}
