import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { outDir } from '../../scripts/lib/layout.js';
import { runCommand } from '../../src/cli/commands.ts';
import { Refusal } from '../../src/cli/refusal.ts';
import { cli, folderWith } from './support.js';

describe('the command line', () => {
  it('prints each mistake with its place, and exits with 1', () => {
    const folder = folderWith({ 'a/level.html': '\n  <game-mesh shape="\x1b[2Jbox" />' });
    const { status, output } = cli(folder, 'check');
    assert.equal(status, 1);
    assert.match(
      output,
      /^a\/level.html:2:14: <game-mesh> cannot use shape=" \[2Jbox".* \[invalid-value\]\n1 mistake in 1 file.\n$/,
    );
  });

  it('exits with 2, and no stack, when it cannot do what it is asked', () => {
    assert.deepEqual(cli(folderWith(), 'check', 'nowhere'), {
      status: 2,
      output: 'There is no file or folder nowhere.\n',
    });
  });

  const refusals = [
    [['chekc'], /Did you mean "check"/],
    [['serve', '--prot=1'], /Did you mean "--port"/],
    [['serve', '--port', '99999'], /from 0 to 65535/],
    [['pack', '--out'], /--out needs a value/],
    [['init', 'a', 'b'], /one folder/],
  ];
  for (const [args, pattern] of refusals) {
    it(`refuses ${args.join(' ')}`, () =>
      assert.rejects(
        runCommand(args, outDir),
        (error) => error instanceof Refusal && pattern.test(error.message),
      ));
  }

  it('does not call an empty folder correct', () =>
    assert.rejects(runCommand(['check', folderWith()], outDir), /Found no page/));

  it('writes no game over a file that is there', async () => {
    const folder = folderWith({ 'game.js': 'mine' });
    await assert.rejects(runCommand(['init', folder], outDir), /already has game.js/);
    assert.deepEqual(readdirSync(folder), ['game.js']);
    assert.equal(readFileSync(join(folder, 'game.js'), 'utf8'), 'mine');
  });

  it('packs nothing that has a mistake, unless it is forced', () => {
    const folder = folderWith({ 'index.html': '<game-world><game-mesh></game-world>' });
    assert.equal(cli(folder, 'pack', '--out', 'game.zip').status, 1);
    assert.deepEqual(readdirSync(folder), ['index.html']);
    assert.equal(cli(folder, 'pack', '--out', 'game.zip', '--force').status, 0);
    assert.deepEqual(readdirSync(folder), ['game.zip', 'index.html']);
  });
});
